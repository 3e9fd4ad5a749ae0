/** Derives the extension's languages, grammars and launch schema from `aion languages --format json`. */

interface Option {
  readonly name: string;
  readonly kind: 'FLAG' | 'COUNT' | 'SECONDS' | 'SIZE' | 'TEXT' | 'CHOICE' | 'FILE';
  readonly description: string;
  readonly choices: readonly string[];
}

export interface Language {
  readonly id: string;
  readonly title: string;
  readonly extensions: readonly string[];
  readonly options: readonly Option[];
  readonly lexicon: {
    readonly keywords: readonly string[];
    readonly lineComment: string;
    readonly blockComments: boolean;

    readonly typing: {
      readonly quoted: string;
      readonly opaque: string;
      readonly opens: string;
      readonly closes: string;
      readonly breaks: readonly { readonly line: string; readonly above: string; readonly shift: number }[];
    };
  };
}

export interface Description {
  readonly limits: readonly Option[];
  readonly languages: readonly Language[];
}

const TYPES = {
  FLAG: 'boolean',
  COUNT: 'integer',
  SECONDS: 'number',
  SIZE: 'string',
  TEXT: 'string',
  CHOICE: 'string',
  FILE: 'string',
};
const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

export function grammar({ id, lexicon }: Language): object {
  const patterns = [
    { name: 'comment.line', match: `${lexicon.lineComment}.*` },
    lexicon.blockComments && { name: 'comment.block', begin: '/\\*', end: '\\*/' },
    { name: 'string.quoted', match: lexicon.typing.quoted },
    { name: 'keyword.other', match: `\\b(${lexicon.keywords.join('|')})\\b` },
    { name: 'constant.numeric', match: '\\b\\d+\\b' },
  ];
  return { scopeName: `source.aion.${id}`, patterns: patterns.filter(Boolean) };
}

export function configuration({ lexicon }: Language): object {
  const { opens, closes, breaks } = lexicon.typing;
  return {
    indentationRules: { increaseIndentPattern: opens, decreaseIndentPattern: closes },
    onEnterRules: [
      { beforeText: '[(\\[{]\\s*$', afterText: closes, action: { indent: 'indentOutdent' } },
      { beforeText: opens, action: { indent: 'indent' } },
      ...breaks.map(({ line, above, shift }) => ({
        beforeText: line || '^',
        previousLineText: above || undefined,
        action: {
          indent: 'none',
          ...(shift < 0 ? { removeText: -shift } : { appendText: ' '.repeat(shift) }),
        },
      })),
    ],
    comments: {
      lineComment: lexicon.lineComment,
      blockComment: lexicon.blockComments ? ['/*', '*/'] : undefined,
    },
    brackets: BRACKETS,
    autoClosingPairs: BRACKETS.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    surroundingPairs: BRACKETS,
  };
}

function schema(option: Option, owner: string): [string, object] {
  const choices = option.choices.length > 0 ? { enum: option.choices } : {};
  return [option.name, { type: TYPES[option.kind], description: owner + option.description, ...choices }];
}

function debuggers({ limits, languages }: Description): object[] {
  const options = [
    ...limits.map((option) => schema(option, '')),
    ...languages.flatMap((language) =>
      language.options.map((option) => schema(option, `${language.title}: `)),
    ),
  ];
  const example = {
    type: 'aion',
    request: 'launch',
    name: 'Run model',
    model: '${file}',
    parameters: {},
    options: {},
  };
  const properties = {
    model: { type: 'string', description: 'The model, from the workspace folder.', default: '${file}' },
    parameters: {
      type: 'object',
      description: "Values that replace the defaults of the model's parameters.",
    },
    options: {
      type: 'object',
      description: "The language's options, and the limits.",
      properties: Object.fromEntries(options),
      additionalProperties: false,
    },
    report: { type: 'boolean', description: 'Whether to record the run and show its report.' },
  };
  return [
    {
      type: 'aion',
      label: 'Aion Model',
      languages: languages.map(({ id }) => `aion.${id}`),
      configurationAttributes: { launch: { properties } },
      initialConfigurations: [example],
      configurationSnippets: [{ label: 'Aion: Run model', body: { ...example, model: '^"\\${file}"' } }],
    },
  ];
}

/** The files that these name are written from {@link grammar} and {@link configuration}. */
export function contributions(description: Description): {
  languages: object[];
  grammars: object[];
  debuggers: object[];
} {
  return {
    // The extension reads `opaque` from its own manifest.
    languages: description.languages.map(({ id, title, extensions, lexicon }) => ({
      opaque: lexicon.typing.opaque,
      id: `aion.${id}`,
      aliases: [title],
      extensions: extensions.map((extension) => `.${extension}`),
      configuration: `./languages/${id}.configuration.json`,
    })),
    grammars: description.languages.map(({ id }) => ({
      language: `aion.${id}`,
      scopeName: `source.aion.${id}`,
      path: `./languages/${id}.tmLanguage.json`,
    })),
    debuggers: debuggers(description),
  };
}
