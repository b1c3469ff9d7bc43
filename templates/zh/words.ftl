### The Chinese of ../en/words.ftl.

list = { $before }、{ $last }
list_and_more = { $shown }及另外{ $more }个
either = { $first }或{ $second }
both = { $first }和{ $second }
quoted = “{ $name }”

did_you_mean = 是否应为`{ $nearest }`？
choices = 可选的有{ $choices }
no_choices = 没有可选项
