### The Chinese of ../en/fixed.ftl.

needs_one_form = `{ $key }`指定的是参数，而每种轨迹形式的参数各不相同
    .advice = 请只指定一种`path`，或删除`{ $key }`
no_such_parameter = { $form }轨迹（{ $formula }）没有参数`{ $name }`
not_positive = 该轨迹的`{ $name }`必须大于0
    .advice = 轨迹的变化方向由前面几个参数的符号决定
stands_still = `{ $name }`为0时，轨迹始终不变
    .advice = 请另取一个值，或改由数据估计
nothing_left = 轨迹的所有参数均已固定，没有可估计的参数
    .advice = 请取消固定其中一个参数

one = { $name } = { $value }
held = 以下参数固定为给定值，并视为精确值：{ $values }。
