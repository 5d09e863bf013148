import { Injectable, NotFoundException } from "@nestjs/common";
import { Getter } from "babel-plugin-derive/decorators";
import type { CreateUserDto } from "./dto/create-user.dto";
import type { UpdateUserDto } from "./dto/update-user.dto";
import { User } from "./entities/user.entity";
import { PasswordService } from "./password.service";

@Injectable()
export class UsersService {
  private readonly users = new Map<number, User>();
  @Getter private lastId = 0;

  constructor(private readonly passwords: PasswordService) {}

  async create({ email, password, role, birthday }: CreateUserDto): Promise<User> {
    const hash = await this.passwords.hash(password);
    return this.save(User.builder({ email, role, birthday }).id(++this.lastId).password(hash).build());
  }

  findOne(id: number): User {
    const user = this.users.get(id);
    if (!user) throw new NotFoundException();
    return user;
  }

  update(id: number, changes: UpdateUserDto): User {
    return this.save(this.findOne(id).with(changes));
  }

  private save(user: User): User {
    this.users.set(user.id, user);
    return user;
  }
}
