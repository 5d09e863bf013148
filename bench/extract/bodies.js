// Bodies made to be slow, each beside an ordinary one of the same size and format.
const SIZE = 1_000_000;

/** As many items as fit, joined. */
function fill(item, separator = "", size = SIZE) {
  const items = [];
  for (let used = 0; used < size; used += Buffer.byteLength(items.at(-1)) + separator.length) {
    items.push(item(items.length));
  }
  return items.join(separator);
}

const form = (body, parameters = "") => [`application/x-www-form-urlencoded${parameters}`, body];
const json = (item, size) => ["application/json", `[${fill(item, ",", size)}]`];
const BOUNDARY = "a".repeat(70);
const multipart = (parts) => [`multipart/form-data; boundary=${BOUNDARY}`, `${parts}--${BOUNDARY}--\r\n`];
const part = (parameters, content) =>
  `--${BOUNDARY}\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${content}\r\n`;
const wideHost = (length) =>
  Array.from({ length }, (_, index) => String.fromCharCode(0x4e00 + (index % 20_000))).join("");

const FORM = { Class: "Form", good: form(fill((index) => `field${index}=some+text+from+Jos%C3%A9`, "&")) };
const MULTIPART = {
  Class: "Multipart",
  good: multipart(fill((index) => part(`name="field${index}"`, "some text ".repeat(40)))),
};
const LINKS = { Class: "Links", good: json((index) => `"https://example.com/${index}"`) };
const words = (size) => json((index) => `"tag ${index}"`, size);

const HOSTILE = [
  { ...FORM, what: "1 MB of `%ff&`", bad: form(fill(() => "%ff&")), status: 413 },
  { ...FORM, what: "90,000 badly encoded names", bad: form(fill((index) => `%ff${1e6 + index}&`)) },
  {
    ...FORM,
    what: "90,000 names in windows-1252",
    bad: form(
      fill((index) => `%80${1e6 + index}&`),
      "; charset=windows-1252",
    ),
    status: 200,
  },
  {
    ...MULTIPART,
    what: "1 MB of near misses of the boundary",
    bad: multipart(
      part(
        'name="a"',
        fill(() => `\r\n--${BOUNDARY.slice(1)}`),
      ),
    ),
    status: 200,
  },
  {
    ...MULTIPART,
    what: "1 MB of part headers",
    bad: multipart(fill(() => part(`name="a"${";a=b".repeat(4000)}`, ""))),
    status: 200,
  },
  {
    ...MULTIPART,
    what: "2,500 files",
    bad: multipart(fill(() => part("name=a; filename=a", "a".repeat(280)))),
    status: 200,
  },
  {
    Class: "Ids",
    what: "a million digits for bigint literals",
    bad: json(() => `"${"9".repeat(SIZE)}"`),
    good: json(() => '"2"'),
  },
  {
    Class: "BigInts",
    what: "1 MB of the longest bigints",
    bad: json(() => `"${"9".repeat(5000)}"`),
    good: json((index) => `"${2n ** 60n + BigInt(index)}"`),
    status: 200,
  },
  { ...LINKS, what: "a URL with a host of 1 MB", bad: json(() => `"http://${wideHost(SIZE / 3)}"`) },
  { ...LINKS, what: "1 MB of the longest hosts", bad: json(() => `"http://${wideHost(253)}"`), status: 200 },
  {
    Class: "Strings",
    what: "JSON nested 500,000 deep",
    bad: json(() => "[".repeat(SIZE / 2) + "]".repeat(SIZE / 2)),
    good: words(),
  },
  {
    Class: "Strings",
    what: "200 KB of numbers for `string[]`",
    bad: json(() => "1", 200_000),
    good: words(200_000),
  },
  {
    Class: "Checked",
    what: "200 KB of numbers for zod's `array(string())`",
    bad: json(() => "1", 200_000),
    good: words(200_000),
  },
];

module.exports = { HOSTILE };
