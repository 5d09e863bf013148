import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { AppModule } from "./app.module";

async function bootstrap() {
  const app = await NestFactory.create(AppModule);
  const config = new DocumentBuilder().setTitle("Users").build();
  SwaggerModule.setup("api", app, () => SwaggerModule.createDocument(app, config));
  await app.listen(process.env.PORT ?? 3000, "127.0.0.1");
  console.log(`The API is described at ${await app.getUrl()}/api`);
}
void bootstrap();
