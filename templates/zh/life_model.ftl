### The Chinese of ../en/life_model.ftl.

title = 给定的寿命模型

## Keys

missing = `parameters`中缺少`{ $name }`
unknown = 未知参数`{ $name }`
takes_one = { $family }分布的参数为`{ $name }`
takes_two = { $family }分布的参数为`{ $first }`和`{ $second }`
not_positive = `{ $name }`必须大于0，现为{ $value }
    .advice = 更正该值

## The section

stated = 该{ $family }分布由研究文件给定，此处没有数据支撑。
method = 参数视为精确值。
assumptions = 参数的来源适用于这些产品和条件。
