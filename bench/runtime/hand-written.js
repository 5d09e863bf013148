// The class of `sources.js` as a careful person would write it: same results, same checks.
class Person {
  constructor(id, name, email, age, score, active, city, tags) {
    this.id = id;
    this.name = name;
    this.email = email;
    this.age = age;
    this.score = score;
    this.active = active;
    this.city = city;
    this.tags = tags;
  }

  static new(id, name, email, age, score, active, city, tags) {
    return new Person(id, name, email, age, score, active, city, tags);
  }

  static builder() {
    return new PersonBuilder();
  }

  withAge(age) {
    return new Person(this.id, this.name, this.email, age, this.score, this.active, this.city, this.tags);
  }

  equals(other) {
    if (other === this) return true;
    if (!(other instanceof Person) || this.tags.length !== other.tags.length) return false;
    for (let index = 0; index < this.tags.length; index++)
      if (this.tags[index] !== other.tags[index]) return false;
    return (
      this.id === other.id &&
      this.name === other.name &&
      this.email === other.email &&
      this.age === other.age &&
      this.score === other.score &&
      this.active === other.active &&
      this.city === other.city
    );
  }

  hashCode() {
    let hash = this.id | 0;
    hash = (hash * 31 + hashText(this.name)) | 0;
    hash = (hash * 31 + hashText(this.email)) | 0;
    hash = (hash * 31 + this.age) | 0;
    hash = (hash * 31 + this.score * 1000) | 0;
    hash = (hash * 31 + (this.active ? 1 : 0)) | 0;
    hash = (hash * 31 + hashText(this.city)) | 0;
    for (let index = 0; index < this.tags.length; index++)
      hash = (hash * 31 + hashText(this.tags[index])) | 0;
    return hash;
  }

  toString() {
    const quote = JSON.stringify;
    const tags = this.tags.map((tag) => quote(tag)).join(", ");
    return `Person { id: ${this.id}, name: ${quote(this.name)}, email: ${quote(this.email)}, age: ${this.age}, score: ${this.score}, active: ${this.active}, city: ${quote(this.city)}, tags: [${tags}] }`;
  }
}

function hashText(text) {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) | 0;
  return hash;
}

class PersonBuilder {
  constructor() {
    this._id = this._name = this._email = this._age = undefined;
    this._score = this._active = this._city = this._tags = undefined;
  }
  id(value) {
    this._id = value;
    return this;
  }
  name(value) {
    this._name = value;
    return this;
  }
  email(value) {
    this._email = value;
    return this;
  }
  age(value) {
    this._age = value;
    return this;
  }
  score(value) {
    this._score = value;
    return this;
  }
  active(value) {
    this._active = value;
    return this;
  }
  city(value) {
    this._city = value;
    return this;
  }
  tags(value) {
    this._tags = value;
    return this;
  }
  build() {
    const { _id, _name, _email, _age, _score, _active, _city, _tags } = this;
    const lacksText = _name === undefined || _email === undefined || _city === undefined;
    const lacksNumber = _id === undefined || _age === undefined || _score === undefined;
    if (lacksText || lacksNumber || _active === undefined || _tags === undefined)
      throw new Error("A field is missing.");
    return new Person(_id, _name, _email, _age, _score, _active, _city, _tags);
  }
}

module.exports = { Person };
