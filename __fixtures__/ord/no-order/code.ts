import { Ord } from "babel-plugin-derive/decorators";

class Address {}
interface Point { x: number }
type Tree = number | Tree[] | { leaf: true };

@Ord
export class Order {
  tags = new Set<string>();
  address?: Address;
  route!: [string, Point[]];
  tree!: Tree;
  link!: string | URL;
  onPaid!: () => void;
}
