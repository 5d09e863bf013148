export class Entity {
  id = 1;
}
