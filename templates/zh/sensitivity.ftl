### The Chinese of ../en/sensitivity.ftl.

title = 敏感性分析

## Failures and checks

unknown_path = 结果中没有`{ $path }`：不存在`{ $key }`（{ $help }）。
    .advice = 请更正`watch`。
incomplete = 取值为{ $values }时有步骤无法完成估计，因此该处缺少结果。
    .advice = 请用`--set`运行研究文件以查看原因。

## A watched answer of the step or requirement $name

estimate_of = { $name }：{ $quantity }
bound_of =
    { $name }：{ $quantity }的置信{ $is_lower ->
        [yes] 下限
       *[no] 上限
    }
bound_at_level =
    { $name }：{ $quantity }的{ $level }单侧置信{ $is_lower ->
        [yes] 下限
       *[no] 上限
    }
result_of = { $name }：`{ $within }`

## The key that is varied

key_of = “{ $owner }”的{ $key }
key_of_study = 研究文件的{ $key }
within = { $outer }的{ $inner }
entry = 第{ $number }项

## Sentences

flips = 要求“{ $name }”的结论随{ $key }而改变：取{ $first }时为{ $from }，取{ $second }时为{ $to }。
holds_throughout = 在{ $key }的所有取值下，要求“{ $name }”的结论均为{ $verdict }。
runs_between = 在{ $key }的这些取值下，“{ $result }”介于{ $low }与{ $high }之间。

## The table and the figures

cases = 各取值下的结果
caption = { $key }取各值时的结果。
flip_zone = 结论在此区间内改变
result = 结果
hint = { $value }：{ $result }

## The method

method = 对每个取值，用相同的随机数重新运行依赖于该输入的步骤，并重新判定相应的要求。
assumptions = 其余各项均与研究文件中的规定相同。
