import { gateway } from "./gateway.js";
import { HealthCheck } from "./health-check.js";

// The builder is immutable, so both environments can go on from this one.
const common = gateway("shop.example").route("/assets", (route) =>
  route.upstream((upstream) => upstream.backend((backend) => backend.url("http://cdn.internal"))),
);

export const development = common.host("localhost").port(8080).build();

// prettier-ignore
export const production = common
  .tls((tls) => tls.fromFolder("/etc/letsencrypt/live/shop.example"))
  .route("/api")
    .header("x-forwarded-proto", "https")
    .timeoutMs(5_000)
    .upstream()
      .backend().url("http://api-1.internal:3000").weight(3).end()
      .backend().url("http://api-2.internal:3000").end()
      .healthCheck(HealthCheck.http((http) => http.path("/health").alsoAccept(204)))
    .end()
  .end()
  .route("/search", (route) =>
    route.upstream((upstream) =>
      upstream.backend((backend) => backend.url("http://search.internal:9200")).healthCheck(HealthCheck.tcp(9200)),
    ),
  )
  .build();
