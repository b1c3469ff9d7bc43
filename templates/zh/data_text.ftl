### The Chinese of ../en/data_text.ftl.

## Encodings

marked_encoding = { $encoding }，带字节顺序标记
detected_encoding =
    { $is_weak ->
        [yes] { $encoding }（推测，依据不足）
       *[no] { $encoding }（自动识别）
    }
weak_encoding = { $file }中的特殊字符太少，无法判断其编码，已按{ $encoding }读取。
    .advice =
        若“{ $word }”等名称是乱码，请将`encoding`设为保存该文件时所用的编码，
        如`"windows-1250"`或`"gb18030"`。否则请用`encoding = "{ $encoding }"`确认。
unknown_encoding = 未知的编码“{ $label }”
    .advice = 常用编码有`utf-8`、`utf-16le`、`windows-1252`、`gb18030`和`shift_jis`
malformed = { $file }第{ $line }行：内容不是有效的{ $encoding }编码
    .advice = 请将`encoding`设为保存该文件时所用的编码，或将文件另存为UTF-8编码

## Separators

comma = 逗号
semicolon = 分号
tab = 制表符
bar = 竖线
spaces = 空格
no_separator = 无（仅一列）
other_separator = “{ $character }”
bad_delimiter = `delimiter`必须是单个字符
    .advice = 如`","`、`";"`、`"|"`、`"\t"`，或用`" "`表示连续的空格

## The header and the rows

header_line = 第{ $line }行
empty = { $file }为空
    .advice = 需要有表头和至少一行数据
nothing_on_line = { $file }第{ $line }行没有内容
endless_header = { $file }的前{ $mebibytes } MiB内没有完整的表头
    .advice = 请补全表头上方未闭合的引号，或设置`header_row`
open_quote = { $file }第{ $line }行：此处开始的引号把下方各行也包含了进去
    .advice = 请闭合或删除该引号
split_number =
    { $file }第{ $line }行：`{ $first },{ $second }`疑似一个数，其中的逗号使该行其余内容错位
    .advice = 请去掉该逗号，或为该数加上引号；若确为两个值，请使每行的字段数相同
unaligned = { $file }第{ $line }行：无法确定各值分别属于{ $columns }列中的哪一列
    .advice = 空单元格请写`-`，含空格的值请加上引号
