import assert from "node:assert/strict";
import { Address } from "./address.js";
import { courier, Courier, Delivery, drop, Hold, Home, home, pickup, Pickup } from "./delivery.js";

const oslo = Address.builder().city("Oslo").done();
assert.ok((Delivery.pickup() satisfies Pickup) instanceof Pickup);
assert.ok(Delivery.hold() instanceof Hold);
assert.equal(Delivery.locker(7).id, 7);
assert.equal(Delivery.mailbox(oslo).address, oslo);
assert.deepEqual([Delivery.drop(1, 2).lon, Delivery.drop(1).lon], [2, 0]);
assert.deepEqual([Delivery.freight(2).kilos, Delivery.freight(2).pallets, Delivery.freight(2, 3).pallets], [2000, 1, 3]);

const wrapped: Home = Delivery.home().zip("1").city("Rome").build();
assert.ok(wrapped instanceof Home && wrapped.address instanceof Address);
assert.equal(Delivery.home().build("wood").city("Oslo").build().address.build, "wood");
assert.equal(Delivery.home((b) => b.city("Bern")).address.city, "Bern");
const attempt = Delivery.home().city("Rome").tryBuild();
assert.ok(attempt.ok && attempt.value.isHome());
// @ts-expect-error: city is missing
assert.throws(() => Delivery.home().build(), /Cannot build Address: missing city/);

const built: Courier = Delivery.courier().company("Fast").stop((b) => b.city("Oslo")).build();
assert.equal(built.toBuilder().stop(oslo).build().stops.length, 2);
assert.ok(Delivery.courier((b) => b.company("Fast")) instanceof Courier);
assert.equal(Delivery.drone().range(5).model("x").build().range, 5);
// @ts-expect-error: company is missing
assert.throws(() => Delivery.courier().build(), /Cannot build Courier: missing company/);
// @ts-expect-error: company is missing
assert.throws(() => Delivery.courier((b) => b), { missing: ["company"] });
// @ts-expect-error: not a callback
assert.throws(() => Delivery.courier("Fast"), /Expected a function that fills the builder of Courier/);

assert.equal(Delivery.express((b) => b.hours(2)).hours, 2);
assert.throws(() => Delivery.express().hours(0).build(), /too fast/);

assert.ok(pickup().isPickup());
assert.equal(drop(1, 2).lon, 2);
assert.equal(home().city("Oslo").build().address.city, "Oslo");
assert.equal(courier((b) => b.company("Slow")).company, "Slow");
// @ts-expect-error: company is missing
assert.throws(() => courier().build(), { missing: ["company"] });
