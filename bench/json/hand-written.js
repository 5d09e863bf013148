// The checks of the generated code, by hand. It stops at the first fault and gives no path, which spares it work.
// The prototype is tested once the keys are read, where that costs least.

function fail(what) {
  throw new TypeError(`Bad ${what}.`);
}

function checkObject(data, what) {
  if (typeof data !== "object" || data === null) fail(what);
}

const ISO_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/;

function readDate(text) {
  const date = typeof text === "string" && ISO_DATE.test(text) ? new Date(text) : fail("date");
  return date.getUTCDate() === Number(text.slice(8, 10)) ? date : fail("date");
}

class Address {
  constructor(street, city, zip) {
    this.street = street;
    this.city = city;
    this.zip = zip;
  }
  static fromJSON(data) {
    checkObject(data, "address");
    const { street, city, zip } = data;
    if (Object.getPrototypeOf(data) !== Object.prototype) fail("address");
    if (typeof street !== "string" || typeof city !== "string" || typeof zip !== "string") fail("address");
    return new Address(street, city, zip);
  }
  toJSON() {
    return { street: this.street, city: this.city, zip: this.zip };
  }
}

class Customer {
  constructor(name, email, address) {
    this.name = name;
    this.email = email;
    this.address = address;
  }
  static fromJSON(data) {
    checkObject(data, "customer");
    const { name, email, address } = data;
    if (Object.getPrototypeOf(data) !== Object.prototype) fail("customer");
    if (typeof name !== "string" || typeof email !== "string") fail("customer");
    return new Customer(name, email, Address.fromJSON(address));
  }
  toJSON() {
    return { name: this.name, email: this.email, address: this.address.toJSON() };
  }
}

class Line {
  constructor(sku, quantity, price, note) {
    this.sku = sku;
    this.quantity = quantity;
    this.price = price;
    this.note = note;
  }
  static fromJSON(data) {
    checkObject(data, "line");
    const { sku, quantity, price } = data;
    if (Object.getPrototypeOf(data) !== Object.prototype) fail("line");
    const note = data.note ?? undefined;
    if (typeof sku !== "string" || !Number.isFinite(quantity) || !Number.isFinite(price)) fail("line");
    if (note !== undefined && typeof note !== "string") fail("note");
    return new Line(sku, quantity, price, note);
  }
  toJSON() {
    if (!Number.isFinite(this.quantity) || !Number.isFinite(this.price)) fail("line");
    const json = { sku: this.sku, quantity: this.quantity, price: this.price };
    if (this.note !== undefined) json.note = this.note;
    return json;
  }
}

class Order {
  constructor(id, placedAt, status, customer, tags, lines) {
    this.id = id;
    this.placedAt = placedAt;
    this.status = status;
    this.customer = customer;
    this.tags = tags;
    this.lines = lines;
  }
  static fromJSON(data) {
    checkObject(data, "order");
    const { id, placedAt, status, customer, tags, lines } = data;
    if (Object.getPrototypeOf(data) !== Object.prototype) fail("order");
    if (!Number.isFinite(id) || !Array.isArray(tags) || !Array.isArray(lines)) fail("order");
    if (status !== "open" && status !== "paid" && status !== "shipped") fail("status");
    return new Order(
      id,
      readDate(placedAt),
      status,
      Customer.fromJSON(customer),
      tags.map((tag) => (typeof tag === "string" ? tag : fail("tag"))),
      lines.map((line) => Line.fromJSON(line)),
    );
  }
  toJSON() {
    if (!Number.isFinite(this.id)) fail("id");
    return {
      id: this.id,
      placedAt: this.placedAt.toISOString(),
      status: this.status,
      customer: this.customer.toJSON(),
      tags: this.tags.slice(),
      lines: this.lines.map((line) => line.toJSON()),
    };
  }
}

module.exports = { Order };
