// Output of release 0.1.0, as a published library holds it. Never compile it again.
"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true,
});
exports.Search = exports.Paging = void 0;
var _zod = require("zod");
var _extract = require("babel-plugin-derive/extract");
const _extractKey = /*#__PURE__*/ Symbol.for("babel-plugin-derive.v1.extract");
let _PagingPlan;
class Paging {
  size = 20;
  /** Fills the fields from the sources. Rejects with an `ExtractError`. */
  static extract(...sources) {
    return (0, _extract.extractWith)(Paging.$derive(_extractKey), sources);
  }
  /** Like `extract`, for sources that answer at once. */
  static extractSync(...sources) {
    return (0, _extract.extractWithSync)(Paging.$derive(_extractKey), sources);
  }
  static $derive(key) {
    if (key === _extractKey)
      return (
        _PagingPlan ||
        (_PagingPlan = {
          name: "Paging",
          fields: [
            {
              name: "size",
              places: [
                {
                  kind: "query",
                  key: "size",
                },
              ],
              type: {
                kind: "number",
              },
            },
          ],
          create: (values) => {
            const instance = new Paging();
            if (values[0] !== undefined) instance.size = values[0];
            return instance;
          },
        })
      );
  }
}
exports.Paging = Paging;
const _transform = (raw) => raw.trim();
let _Searchschema;
const _schema = () => _Searchschema || (_Searchschema = _zod.z.string().min(1));
const _when = ({ sort }) => sort === "asc";
const _params = ({ id }) => [id];
const _custom = (sources, { paging }) => sources.length * paging.size;
let _SearchPlan;
class Search {
  id;
  sort = "asc";
  ids;
  databaseUrl;
  since;
  note;
  paging;
  name;
  total;
  /** Fills the fields from the sources. Rejects with an `ExtractError`. */
  static extract(..._sources) {
    return (0, _extract.extractWith)(Search.$derive(_extractKey), _sources);
  }
  /** Like `extract`, for sources that answer at once. */
  static extractSync(..._sources) {
    return (0, _extract.extractWithSync)(Search.$derive(_extractKey), _sources);
  }
  static $derive(key) {
    if (key === _extractKey)
      return (
        _SearchPlan ||
        (_SearchPlan = {
          name: "Search",
          fields: [
            {
              name: "id",
              places: [
                {
                  kind: "path",
                  key: 0,
                },
              ],
              type: {
                kind: "bigint",
              },
              required: true,
            },
            {
              name: "sort",
              places: [
                {
                  kind: "query",
                  key: "sort",
                },
                {
                  kind: "cookie",
                  key: "sort",
                },
              ],
              type: {
                kind: "literals",
                values: ["asc", "desc"],
              },
              fallback: () => "asc",
            },
            {
              name: "ids",
              places: [
                {
                  kind: "header",
                  key: "x-ids",
                },
              ],
              type: {
                kind: "array",
                element: {
                  kind: "number",
                },
              },
              required: true,
            },
            {
              name: "databaseUrl",
              places: [
                {
                  kind: "env",
                  key: "DATABASE_URL",
                },
                {
                  kind: "config",
                  key: "db.url",
                },
              ],
              type: {
                kind: "url",
              },
              required: true,
            },
            {
              name: "since",
              places: [
                {
                  kind: "json",
                  key: "since",
                },
              ],
              type: {
                kind: "date",
                nullable: true,
              },
              required: true,
            },
            {
              name: "note",
              places: [
                {
                  kind: "json",
                  key: "note",
                },
              ],
              type: {
                kind: "string",
              },
              required: true,
              transform: _transform,
              schema: _schema(),
            },
            {
              name: "paging",
              places: [
                {
                  kind: "nested",
                  target: Paging,
                },
              ],
              type: {
                kind: "unknown",
              },
              required: true,
            },
            {
              name: "name",
              places: [
                {
                  kind: "database",
                  key: "select name",
                },
              ],
              type: {
                kind: "string",
              },
              when: _when,
              params: _params,
            },
            {
              name: "total",
              places: [
                {
                  kind: "custom",
                  read: _custom,
                },
              ],
              type: {
                kind: "number",
              },
              required: true,
            },
          ],
          create: (values) => {
            const instance = new Search();
            instance.id = values[0];
            if (values[1] !== undefined) instance.sort = values[1];
            instance.ids = values[2];
            instance.databaseUrl = values[3];
            instance.since = values[4];
            instance.note = values[5];
            instance.paging = values[6];
            if (values[7] !== undefined) instance.name = values[7];
            instance.total = values[8];
            return instance;
          },
        })
      );
  }
}
exports.Search = Search;
