### The Chinese of ../en/study_keys.ftl.

## Keys

unknown_key = 未知的键`{ $key }`
missing_key = `{ $path }`缺少键`{ $key }`

about_key = `{ $key }`：{ $about }
about_key_with_choices = `{ $key }`：{ $about }可选值：{ $choices }。
add_key = `{ $key }`：请添加该键
add_key_with_choices = `{ $key }`：请添加该键。可选值：{ $choices }。

## Types

wrong_type = `{ $key }`必须是{ $types }
type_name =
    { $kind ->
        [integer] 整数
        [number] 数值
        [string] 加引号的文本
        [boolean] `true`或`false`
        [array] 用`[ ]`括起的列表
       *[object] 表
    }
either = { $first }或{ $second }

leave_out_quotes = 请去掉引号
add_brackets = 即使只有一个值，也请将其放在方括号中

## Text

not_a_choice = `{ $key }`不能为“{ $text }”
time_too_large = 该时间过大
not_a_b_life = “{ $text }”不是B寿命
    .advice = 累积失效10 %的时间请写作`"B10"`，或写可靠度`0.9`

## Lists

too_short = `{ $key }`在此至少需要{ $least }项，实际有{ $length }项
too_long = `{ $key }`有{ $length }项，而上限为{ $most }项

## Numbers

out_of_range = `{ $key }`必须{ $range }，实际为{ $value }
at_least = 不小于{ $limit }
above = 大于{ $limit }
at_most = 不大于{ $limit }
below = 小于{ $limit }
both = { $first }且{ $second }

write_b_life = 累积失效{ $percent } %的时间请写作`"B{ $percent }"`，或写可靠度，如`0.9`
write_fraction = 此处应为比例值：请写`{ $fraction }`
write_complement = 若该值指的是风险，请写`{ $fraction }`
