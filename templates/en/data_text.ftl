### CSV and other delimited text.

## Encodings

marked_encoding = { $encoding } with a byte-order mark
detected_encoding =
    { $is_weak ->
        [yes] { $encoding } (a weak guess)
       *[no] { $encoding } (detected)
    }
weak_encoding = { $file } has too few special letters to tell its encoding, and was read as { $encoding }.
    .advice =
        If a name such as "{ $word }" is garbled, set `encoding` to the one that it was saved in, such
        as "windows-1250" or "gb18030". If not, confirm it with `encoding = "{ $encoding }"`.
unknown_encoding = unknown encoding "{ $label }"
    .advice = common ones are utf-8, utf-16le, windows-1252, gb18030 and shift_jis
malformed = { $file }, line { $line }: this is not valid { $encoding }
    .advice = set `encoding` to the one it was saved in, or save it as UTF-8

## Separators

comma = comma
semicolon = semicolon
tab = tab
bar = bar
spaces = spaces
no_separator = none (one column)
other_separator = "{ $character }"
bad_delimiter = `delimiter` must be one character
    .advice = such as ",", ";", "|", "\t", or " " for runs of spaces

## The header and the rows

header_line = line { $line }
empty = { $file } is empty
    .advice = it needs a header and at least one row
nothing_on_line = { $file } has nothing on line { $line }
endless_header = { $file } has no header that ends within its first { $mebibytes } MiB
    .advice = close any open quote above the header, or set `header_row`
open_quote = { $file }, line { $line }: a quote opens here, and takes in the rows below it
    .advice = close the quote, or remove it
split_number =
    { $file }, line { $line }: { $first },{ $second } looks like one number, whose comma has shifted
    the rest of the row
    .advice =
        write it without the comma, or in quotes; if these are two values, give every row the same
        number of fields
unaligned = { $file }, line { $line }: it is not plain which of the { $columns } columns each value is in
    .advice = write `-` for an empty cell, and put quotes around a value that holds a space
