### CSV and other delimited text.

## Encodings

marked_encoding = { $encoding } with a byte-order mark
detected_encoding = { $encoding } (detected)
unknown_encoding = unknown encoding "{ $label }"
    .advice = common ones are utf-8, utf-16le, windows-1252, gb18030 and shift_jis
malformed = { $file }, line { $line }: this is not valid { $encoding }
    .advice = set `encoding` to the one it was saved in, or save it as UTF-8

## Separators

comma = comma
semicolon = semicolon
tab = tab
bar = bar
no_separator = none (one column)
other_separator = "{ $character }"
bad_delimiter = `delimiter` must be one character
    .advice = such as ",", ";", "|" or "\t"

## The header and the rows

header_line = line { $line }
empty = { $file } is empty
    .advice = it needs a header and at least one row
nothing_on_line = { $file } has nothing on line { $line }
endless_header = { $file } has no header that ends within its first { $mebibytes } MiB
    .advice = close any open quote above the header, or set `header_row`
open_quote = { $file }, line { $line }: a quote opens here, and takes in the rows below it
    .advice = close the quote, or remove it
