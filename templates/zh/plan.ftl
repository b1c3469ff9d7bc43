### The Chinese of ../en/plan.ftl.

unreadable = 无法读取研究文件{ $file }：{ $reason }
newer_format = 该研究文件的格式版本为{ $format }，而本程序最高只能读取版本{ $newest }
    .advice = 请安装较新版本的`runner`
too_large = 研究文件中数据源、步骤和要求的总数超过上限{ $limit }个
    .advice = 请拆分研究文件，或使用`by`
empty = 研究文件中既没有`[data.名称]`，也没有`[steps.名称]`
    .advice = 可用`runner init`生成一份初始的研究文件

## Names and methods

bad_name = “{ $name }”不能用作名称
    .advice = 名称由字母、数字、`-`和`_`组成，至多100个字符；其他文字请写入`title`
name_taken = `{ $name }`同时也是一个数据源的名称
    .advice = 数据源与步骤不能重名；请重命名其中之一
no_method = `{ $step }`需要键`method`，其值须为文本
unknown_method = 未知的方法“{ $method }”
only_unknown = `--only { $name }`：没有该步骤

## Edges

unknown_name = 没有名为`{ $name }`的数据源或步骤
only_suffix = 后缀只能是`.lower`：请写`{ $base }`或`{ $base }.lower`
cycle = 这些步骤构成循环依赖：{ $cycle }
    .advice = 请使其中一个步骤改为引用数据源或更早的步骤
needs = { $before }依赖{ $next }
wrong_kind =
    { $lower ->
        [yes]
            `{ $key }`需要{ $taken }，但`{ $name }`给出的是{ $given }，
            且`.lower`仅适用于给出的和需要的均为寿命模型的情形
       *[no] `{ $key }`需要{ $taken }，但`{ $name }`给出的是{ $given }
    }
nothing_to_take = 其他步骤无法使用的结果
these_would_do = 可选用：{ $names }
none_would_do = 研究文件中没有能给出此类输入的数据源或步骤；`runner methods`可列出各方法的输入和输出
too_deep = 步骤的嵌套深度超过上限{ $limit }层
    .advice = 请在每个系统中放入更多的组成单元

## Variants of the study

vary_needs_a_key = `vary`必须是研究文件中其他部分的键
    .advice = 如`"steps.lives.threshold"`
in_variant = 当`{ $key }`为{ $value }时：{ $fault }
no_such_result = 结果中没有`{ $path }`
how_to_watch = 请写路径，如`"steps.life.life.0.estimate"`

data_for_study = { $file }是数据文件，不是研究文件
    .advice = 研究文件是指明所用数据的TOML文件；可用以下命令生成草稿：`runner init --from "{ $file }"`
