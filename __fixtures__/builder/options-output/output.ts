import { published as _published, undecoratedSubclass as _undecoratedSubclass, key as _key } from "babel-plugin-derive/runtime";
let _QueryBuilder;
export class Query {
  table!: string;
  limit!: number;
  /** Starts building an instance of `Query`. */
  static builder(presets) {
    return new (_QueryBuilder || _published(Query, "builder")).Builder(presets);
  }
  /** Starts a builder from the values of this instance. */
  toBuilder() {
    if (Object.getPrototypeOf(this) !== Query.prototype) throw _undecoratedSubclass(this, "Query", "@Builder");
    const builder = new (_QueryBuilder || _published(Query, "builder")).Builder();
    builder._table = this.table;
    builder._limit = this.limit;
    return builder;
  }
  static $derive(key) {
    if (key === _key("builder")) return _QueryBuilder || (_QueryBuilder = {
      owner: Query,
      name: "Query",
      parameters: [],
      Builder: class QueryBuilder {
        constructor(presets) {
          this._table = undefined;
          this._limit = undefined;
          if (presets !== undefined) {
            if (presets.table !== undefined) this._table = String(presets.table);
            if (presets.limit !== undefined) this._limit = presets.limit;
          }
        }
        /** Sets `table`. */
        table(table) {
          const next = _advance(this, "immutable");
          if (table !== undefined) next._table = String(table);
          return next;
        }
        /** Sets `limit`. */
        limit(limit) {
          const next = _advance(this, "immutable");
          if (limit !== undefined) next._limit = limit;
          return next;
        }
        build() {
          const table = this._table;
          let limit = this._limit;
          if (limit === undefined) limit = 10;
          if (table === undefined) throw _missingFields("Query", ["table"], [table]);
          const instance = new Query();
          instance.table = table;
          instance.limit = limit;
          check(instance);
          return instance;
        }
        tryBuild() {
          try {
            return {
              ok: true,
              value: this.build()
            };
          } catch (error) {
            return {
              ok: false,
              error: error
            };
          }
        }
      },
      finish: "build",
      pattern: "immutable",
      fields: [{
        name: "table",
        required: true
      }, {
        name: "limit",
        fallback: () => 10
      }],
      validate: [check]
    });
  }
}
function _advance(builder, pattern) { if (pattern === undefined || pattern === "mutable") return builder; if (builder.$isSpent) { throw new Error('This builder was already used. With pattern "owned", go on from the builder that the last step returned.'); } const next = Object.assign(Object.create(Object.getPrototypeOf(builder)), builder); if (pattern === "owned") builder.$isSpent = true; return next; }
function _missingFields(className, names, values) { const missing = names.filter((name, index) => values[index] === undefined); const error = new Error("Cannot build " + className + ": missing " + missing.join(", ") + "."); error.missing = missing; return error; }
