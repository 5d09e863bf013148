export enum Delivery {
  Courier = "courier",
  Pickup = "pickup",
}
