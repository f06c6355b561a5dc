# yaml-language-server: $schema=../generator/spec/schema.json
description: PostgreSQL 18, with standard_conforming_strings on and the token names of its grammar.

fragments:
  # PostgreSQL takes every character beyond ASCII for a letter.
  letter: '[A-Za-z_]|[^\0-\x7f]'
  word: '{letter}({letter}|[0-9$])*'

  hex: '[0-9A-Fa-f]'
  digits: '[0-9](_?[0-9])*'
  fraction: '{digits}?\.{digits}'
  mantissa: '{digits}\.?|{fraction}'
  real: '{mantissa}[eE][+-]?{digits}'

  # A string goes on if blanks with a line break, and then another quote, follow its closing quote.
  # \x27 is the single quote.
  continuation: '\x27[ \t\f\v]*[\r\n][ \t\f\v\r\n]*\x27'
  # Quoted text without its closing quote, so that an error rule can use it too.
  string: '\x27([^\x27]|\x27\x27|{continuation})*'
  bits: '\x27([^\x27]|{continuation})*'
  escaped: '[eE]\x27([^\x27\\]|\x27\x27|{continuation}|\\[^uU]|\\u{hex}{4}|\\U{hex}{8})*'
  quoted: '"([^"]|"")*'

  # An operator never holds `--` or `/*`, which start comments. So it is read in steps, each of which takes any
  # dashes and slashes together with the character that shows them to be harmless.
  lead: '(-?/)*-?'
  star: '((-?/)*-)?\*'
  nonstandard: '[~!@#%^&|`?]'
  step: '{lead}([+<>=]|{nonstandard})|{star}'

# The longest match wins; of equally long ones, the earliest rule.
tokens:
  - { name: SPACE, pattern: '[ \t\f\v\r\n]+', skip: true }
  - { name: SQL_COMMENT, pattern: '--[^\r\n]*', skip: true }
  # The token runs on to its closer, and with `nest` each inner opener needs a closer too.
  - { name: C_COMMENT, literal: '/*', until: '*/', nest: true, skip: true }

  - { name: SCONST, pattern: '({string}|{escaped})\x27' }
  # Dollar quoting: \k<tag> is the very text that the opener's group took.
  - { name: SCONST, pattern: '\$(?<tag>({letter}({letter}|[0-9])*)?)\$', until: '\$\k<tag>\$' }
  - { name: USCONST, pattern: '[uU]&{string}\x27' }
  # Which digits these two may hold is not the scanner's concern.
  - { name: BCONST, pattern: '[bB]{bits}\x27' }
  - { name: XCONST, pattern: '[xX]{bits}\x27' }
  # N'text' is short for NCHAR 'text'.
  - { name: NCHAR, pattern: '[nN](?=\x27)' }
  - { error: this string is never closed, pattern: '([uU]&)?{string}|{escaped}|[bBxX]{bits}' }
  - { error: 'a Unicode escape in this string is neither \uXXXX nor \UXXXXXXXX', pattern: '{escaped}\\[uU]' }

  - { error: a quoted name cannot be empty, pattern: '([uU]&)?""' }
  - { name: IDENT, pattern: '{quoted}"' }
  - { name: UIDENT, pattern: '[uU]&{quoted}"' }
  - { error: this quoted name is never closed, pattern: '([uU]&)?{quoted}' }

  - { name: ICONST, pattern: '{digits}|0[xX](_?{hex})+|0[oO](_?[0-7])+|0[bB](_?[01])+' }
  # In `1..2` the first dot is not the number's.
  - { name: FCONST, pattern: '{fraction}|{real}|{digits}\.(?!\.)' }
  - { error: a number cannot run into a letter, pattern: '({mantissa}|{real}){word}|{mantissa}[eE][+-]' }
  - { name: PARAM, pattern: '\$[0-9]+' }

  - literals:
      LPAREN: '('
      RPAREN: ')'
      LBRACKET: '['
      RBRACKET: ']'
      COMMA: ','
      SEMICOLON: ';'
      COLON: ':'
      TYPECAST: '::'
      COLON_EQUALS: ':='
      DOT: '.'
      DOT_DOT: '..'
      PLUS: '+'
      MINUS: '-'
      STAR: '*'
      SLASH: '/'
      PERCENT: '%'
      CARET: '^'
      LESS: '<'
      GREATER: '>'
      EQUALS: '='
      LESS_EQUALS: '<='
      GREATER_EQUALS: '>='
      NOT_EQUALS: ['<>', '!=']
      EQUALS_GREATER: '=>'
      # No statement has these four, but the scanner hands them on.
      LBRACE: '{'
      RBRACE: '}'
      DOLLAR: '$'
      BACKSLASH: '\'

  # Any other operator. It may end in + or - only if it holds a nonstandard character, so `a<-1` compares with -1.
  - { name: OP, pattern: '{step}*({lead}[<>=]|{star})|{step}*(-?/)+(?!\*)' }
  - { name: OP, pattern: '{step}*{lead}{nonstandard}{step}*' }
  - { name: OP, pattern: '{step}*{lead}{nonstandard}{step}*(-?/)*-(?!-)' }

  # Only ASCII has case here, whereas `ignoreCase` would read "ſelect" as a keyword. So other words go first.
  - { name: IDENT, pattern: '([A-Za-z_][\w$]*)?[^\0-\x7f]({letter}|[0-9$])*' }
  # ERROR is the type of error tokens.
  - { name: ERROR_P, literal: error, ignoreCase: true }
  # Every keyword, reserved or not: where one may serve as a name is for the grammar to say.
  - name: IDENT
    pattern: '[a-z_][\w$]*'
    ignoreCase: true
    keywords:
      [abort, absent, absolute, access, action, add, admin, after, aggregate, all, also, alter, always, analyse,
       analyze, and, any, array, as, asc, asensitive, assertion, assignment, asymmetric, at, atomic, attach,
       attribute, authorization, backward, before, begin, between, bigint, binary, bit, boolean, both, breadth, by,
       cache, call, called, cascade, cascaded, case, cast, catalog, chain, char, character, characteristics, check,
       checkpoint, class, close, cluster, coalesce, collate, collation, column, columns, comment, comments, commit,
       committed, compression, concurrently, conditional, configuration, conflict, connection, constraint,
       constraints, content, continue, conversion, copy, cost, create, cross, csv, cube, current, current_catalog,
       current_date, current_role, current_schema, current_time, current_timestamp, current_user, cursor, cycle,
       data, database, day, deallocate, dec, decimal, declare, default, defaults, deferrable, deferred, definer,
       delete, delimiter, delimiters, depends, depth, desc, detach, dictionary, disable, discard, distinct, do,
       document, domain, double, drop, each, else, empty, enable, encoding, encrypted, end, enforced, enum, escape,
       event, except, exclude, excluding, exclusive, execute, exists, explain, expression, extension, external,
       extract, 'false', family, fetch, filter, finalize, first, float, following, for, force, foreign, format,
       forward, freeze, from, full, function, functions, generated, global, grant, granted, greatest, group,
       grouping, groups, handler, having, header, hold, hour, identity, if, ilike, immediate, immutable, implicit,
       import, in, include, including, increment, indent, index, indexes, inherit, inherits, initially, inline,
       inner, inout, input, insensitive, insert, instead, int, integer, intersect, interval, into, invoker, is,
       isnull, isolation, join, json, json_array, json_arrayagg, json_exists, json_object, json_objectagg,
       json_query, json_scalar, json_serialize, json_table, json_value, keep, key, keys, label, language, large,
       last, lateral, leading, leakproof, least, left, level, like, limit, listen, load, local, localtime,
       localtimestamp, location, lock, locked, logged, mapping, match, matched, materialized, maxvalue, merge,
       merge_action, method, minute, minvalue, mode, month, move, name, names, national, natural, nchar, nested,
       new, next, nfc, nfd, nfkc, nfkd, no, none, normalize, normalized, not, nothing, notify, notnull, nowait,
       'null', nullif, nulls, numeric, object, objects, of, off, offset, oids, old, omit, on, only, operator, option,
       options, or, order, ordinality, others, out, outer, over, overlaps, overlay, overriding, owned, owner,
       parallel, parameter, parser, partial, partition, passing, password, path, period, placing, plan, plans,
       policy, position, preceding, precision, prepare, prepared, preserve, primary, prior, privileges, procedural,
       procedure, procedures, program, publication, quote, quotes, range, read, real, reassign, recursive, ref,
       references, referencing, refresh, reindex, relative, release, rename, repeatable, replace, replica, reset,
       restart, restrict, return, returning, returns, revoke, right, role, rollback, rollup, routine, routines, row,
       rows, rule, savepoint, scalar, schema, schemas, scroll, search, second, security, select, sequence,
       sequences, serializable, server, session, session_user, set, setof, sets, share, show, similar, simple, skip,
       smallint, snapshot, some, source, sql, stable, standalone, start, statement, statistics, stdin, stdout,
       storage, stored, strict, string, strip, subscription, substring, support, symmetric, sysid, system,
       system_user, table, tables, tablesample, tablespace, target, temp, template, temporary, text, then, ties,
       time, timestamp, to, trailing, transaction, transform, treat, trigger, trim, 'true', truncate, trusted, type,
       types, uescape, unbounded, uncommitted, unconditional, unencrypted, union, unique, unknown, unlisten,
       unlogged, until, update, user, using, vacuum, valid, validate, validator, value, values, varchar, variadic,
       varying, verbose, version, view, views, virtual, volatile, when, where, whitespace, window, with, within,
       without, work, wrapper, write, xml, xmlattributes, xmlconcat, xmlelement, xmlexists, xmlforest,
       xmlnamespaces, xmlparse, xmlpi, xmlroot, xmlserialize, xmltable, year, yes, zone]

examples:
  - input: Select "a b", x::int4 FROM t WHERE y >= $1; -- why
    tokens:
      [SELECT, IDENT: '"a b"', COMMA, IDENT: x, TYPECAST, IDENT: int4, FROM, IDENT: t, WHERE, IDENT: y,
       GREATER_EQUALS, PARAM: $1, SEMICOLON]
  - name: comments nest
    input: 1 /* a /* b */ c */ 2.5
    tokens: [ICONST: '1', FCONST: '2.5']
  - name: only the same tag ends a dollar quote
    input: $fn$ it's $$ $FN$ $fn$ a
    tokens: [SCONST: $fn$ it's $$ $FN$ $fn$, IDENT: a]
  - name: a string goes on over a line break
    input: "'a'\n  'b' 'c'"
    tokens: [SCONST: "'a'\n  'b'", SCONST: "'c'"]
  - name: where an operator ends
    input: a<-1 @- b ||/* c */ d
    tokens: [IDENT, LESS, MINUS, ICONST, OP: '@-', IDENT, OP: '||', IDENT: d]
  - input: select 1from t
    error: '1:8: a number cannot run into a letter'
  - input: E'it\'s
    error: '1:1: this string is never closed'
