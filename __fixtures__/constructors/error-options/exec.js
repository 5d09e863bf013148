import assert from "node:assert/strict";
import { Builder, Clone, With } from "babel-plugin-derive/decorators";

@Builder @With @Clone
class Whole extends Error {
  code = 1;
  constructor(message, options) {
    super(message, options);
  }
}

@Builder @With @Clone
class Renamed extends Error {
  constructor(text, code, cause) {
    super(text, { cause });
    this.code = code;
  }
}

@Builder @With @Clone
class ByKey extends Error {
  constructor(o) {
    super(o.message, { cause: o.cause });
    this.code = o.code;
  }
}

@Builder @With @Clone
class Destructured extends Error {
  constructor({ message, code, cause }) {
    super(message, { cause });
    this.code = code;
  }
}

const cause = new RangeError("why");
const given = { message: "failed", code: 1, cause };
for (const error of [new Whole("failed", { cause }), new Renamed("failed", 1, cause), new ByKey(given), new Destructured(given)]) {
  for (const copy of [error.withCode(2), error.toBuilder().code(2).build(), Object.assign(error.clone(), { code: 2 })])
    assert.deepEqual([copy.message, copy.cause, copy.code], ["failed", cause, 2]);
  const built = error.constructor.builder().message("other").code(3).build();
  assert.deepEqual([built.message, built.code], ["other", 3]);
  const changed = error.toBuilder().message("other").build();
  assert.deepEqual([changed.message, changed.cause], ["other", cause]);
  assert.throws(() => error.constructor.builder().code(3).build(), /missing message/);
}
