import { key as _key, requireClass as _requireClass, describeBuilder as _describeBuilder, advance as _advance, requireFields as _requireFields } from "babel-plugin-derive/runtime";
let _QueryBuilder;
export class Query {
  table!: string;
  limit!: number;
  /** Starts building an instance of `Query`. */
  static builder(presets) {
    return new (_QueryBuilder || Query.$derive(_key("builder"))).Builder(presets);
  }
  /** Starts a builder from the values of this instance. */
  toBuilder() {
    if (this.constructor !== Query) _requireClass(this, Query, "Query", "@Builder");
    return new (_QueryBuilder || Query.$derive(_key("builder"))).Builder().$readFrom(this);
  }
  static $derive(key) {
    if (key === _key("builder")) return _QueryBuilder || (_QueryBuilder = _describeBuilder({
      owner: Query,
      name: "Query",
      parameters: [],
      Builder: class QueryBuilder {
        constructor(presets) {
          this.$isCopy = false;
          this._table = undefined;
          this._table$raw = undefined;
          this._limit = presets?.limit;
          if (presets !== undefined) {
            if (presets.table !== undefined) {
              this._table = String(presets.table);
              this._table$raw = presets.table;
            }
          }
        }
        /** Sets `table`. */
        table(table) {
          const next = _advance(this, "immutable");
          if (table !== undefined) {
            next._table = String(table);
            next._table$raw = table;
          }
          return next;
        }
        /** Sets `limit`. */
        limit(limit) {
          const next = _advance(this, "immutable");
          if (limit !== undefined) next._limit = limit;
          return next;
        }
        build() {
          const settled = this.$settle({});
          if (this.$lacksField(settled)) _requireFields(this, settled);
          const instance = new this.$layout.owner();
          this.$assignTo(instance, settled);
          this.$validate(instance);
          return instance;
        }
        $settle(settled) {
          settled._limit = this._limit;
          if (settled._limit === undefined && !this.$isCopy) settled._limit = 10;
          return settled;
        }
        $lacksField() {
          return this._table === undefined;
        }
        $assignTo(instance, settled) {
          instance.table = this._table;
          instance.limit = settled._limit;
        }
        $validate(instance) {
          check(instance);
        }
        $readFrom(instance) {
          this.$isCopy = true;
          this._table = instance.table;
          this._limit = instance.limit;
          return this;
        }
      },
      pattern: "immutable",
      fields: ["table", {
        name: "limit",
        fallback: () => 10
      }],
      validate: [check]
    }));
  }
}
