import { randomBytes, scrypt } from "node:crypto";
import { promisify } from "node:util";
import { Injectable } from "@nestjs/common";

@Injectable()
export class PasswordService {
  async hash(password: string): Promise<string> {
    const salt = randomBytes(16).toString("hex");
    const key = (await promisify(scrypt)(password, salt, 32)) as Buffer;
    return `${salt}:${key.toString("hex")}`;
  }
}
