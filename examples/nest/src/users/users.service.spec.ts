import { Test } from "@nestjs/testing";
import { CreateUserDto } from "./dto/create-user.dto";
import { PasswordService } from "./password.service";
import { UsersService } from "./users.service";

describe("UsersService", () => {
  it("stores the hash that it gets from the injected service", async () => {
    const module = await Test.createTestingModule({ providers: [UsersService, PasswordService] })
      .overrideProvider(PasswordService)
      .useValue({ hash: async () => "hashed" })
      .compile();
    const service = module.get(UsersService);

    await service.create(CreateUserDto.builder().email("ann@example.com").password("correct horse").build());
    expect(service.findOne(service.getLastId())).toMatchObject({ id: 1, password: "hashed", role: "reader" });
  });
});
