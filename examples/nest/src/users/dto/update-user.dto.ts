import { Json } from "babel-plugin-derive/decorators";
import type { CreateUserDto } from "./create-user.dto";

export type UpdateUserDto = Partial<Pick<CreateUserDto, "email" | "role">>;
export const UpdateUserDto = Json.of<UpdateUserDto>();
