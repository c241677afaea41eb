// Just enough of SQLite's grammar to find the types in a CREATE TABLE statement.

const TOKEN = /--.*|\/\*[\s\S]*?(?:\*\/|$)|(?:'[^']*')+|(?:"[^"]*")+|(?:`[^`]*`)+|\[[^\]]*\]|[\w$\u0080-\uffff]+|\S/g;
const COMMENT = /^(--|\/\*)/;
const ENDS_TYPE =
  /^([(),]|constraint|primary|not|null|unique|check|default|collate|references|deferrable|generated|as)$/i;

/** The statement with BLOB as the type of the columns at these places, which must each have a type. */
export function withBlobTypes(createTable: string, places: number[]): string {
  let depth = 0;
  let column = 0;
  /** How many tokens of the column's definition have passed, until its type has. */
  let passed = 0;
  return createTable.replace(TOKEN, (token) => {
    if (COMMENT.test(token)) return token;
    const isInside = depth === 1;
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (!isInside) return token;
    if (token === ",") {
      column++;
      passed = 0;
      return token;
    }
    if (passed++ === 0 || !places.includes(column)) return token;
    if (ENDS_TYPE.test(token)) passed = Number.NaN;
    return Number.isNaN(passed) ? token : " BLOB ";
  });
}
