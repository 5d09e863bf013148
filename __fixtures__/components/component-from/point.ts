export class Point {
  x = 0;
}
export class Area {
  size = 0;
}
