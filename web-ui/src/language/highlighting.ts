import {
  delimitedIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  LanguageSupport,
  LRLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { classHighlighter, styleTags, tags } from "@lezer/highlight";
import { parser } from "./fife.grammar";

const language = LRLanguage.define({
  name: "fife",
  parser: parser.configure({
    props: [
      styleTags({
        Keyword: tags.keyword,
        Constant: tags.atom,
        Number: tags.number,
        "String LongString": tags.string,
        "Escape LongEscape": tags.escape,
        "Name QuotedName": tags.variableName,
        TypeName: tags.typeName,
        Member: tags.propertyName,
        "Path Hole": tags.meta,
        Operator: tags.operator,
        "LineComment BlockComment": tags.comment,
      }),
      indentNodeProp.add({
        Block: delimitedIndent({ closing: "}", align: false }),
        Parens: delimitedIndent({ closing: ")", align: false }),
        Brackets: delimitedIndent({ closing: "]", align: false }),
      }),
      foldNodeProp.add({ "Block Parens Brackets": foldInside }),
    ],
  }),
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{", '"', '"""', "`"] },
    indentOnInput: /^\s*[}\])]$/,
  },
});

export const fife = new LanguageSupport(language, syntaxHighlighting(classHighlighter));
