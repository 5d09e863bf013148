export { Animal as Creature } from "./animal.js";
