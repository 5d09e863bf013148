import { Body, Controller, Get, Param, ParseIntPipe, Patch, Post } from "@nestjs/common";
import { ApiCreatedResponse, ApiOkResponse } from "@nestjs/swagger";
import { CreateUserDto } from "./dto/create-user.dto";
import { UpdateUserDto } from "./dto/update-user.dto";
import { User } from "./entities/user.entity";
import { UsersService } from "./users.service";

@Controller("users")
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  @ApiCreatedResponse({ standardSchema: User })
  create(@Body({ schema: CreateUserDto }) dto: CreateUserDto): Promise<User> {
    return this.users.create(dto);
  }

  @Get(":id")
  @ApiOkResponse({ standardSchema: User })
  findOne(@Param("id", ParseIntPipe) id: number): User {
    return this.users.findOne(id);
  }

  @Patch(":id")
  @ApiOkResponse({ standardSchema: User })
  update(
    @Param("id", ParseIntPipe) id: number,
    @Body({ schema: UpdateUserDto }) changes: UpdateUserDto,
  ): User {
    return this.users.update(id, changes);
  }
}
