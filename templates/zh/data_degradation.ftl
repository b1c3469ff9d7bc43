### The Chinese of ../en/data_degradation.ftl.

no_time = { $cell }未给出该行测量值的时间
    .advice = 请补填，或删除该行
no_readings = { $file }没有测量值，或至少有一组没有
repeated_times =
    有{ $repeats }个测量值与同一产品的另一测量值时间相同，
    首次出现在产品{ $unit }的时间{ $time }处。
    .advice =
        若每行是不同的试样，且测量后即被破坏，则它们不构成退化轨迹，由轨迹得到的寿命是错误的：
        请设置`kind = "specimens"`并使用`destructive-fit`。
        若是对同一些产品反复测量，请在`unit`列中为每个产品单独命名。

## The wide layout

reading = 测量值

## Transforms

transformed =
    { $transform ->
        [change] { $quantity }的变化量
        [loss] { $quantity }的损失量
        [relative-change] { $quantity }的相对变化量
        [relative-loss] { $quantity }的相对损失量
        [log] { $quantity }的自然对数
       *[log-ratio] { $quantity }的对数比
    }
cannot_transform = { $cell }无法变换
    .advice = 取对数要求测量值为正，求相对变化量要求首个测量值不为0
missing_baseline =
    产品{ $unit }的首个测量值位于时间{ $time }处（第{ $line }行），其变化量由此起算。
    .advice =
        此前的退化均未计入，会使寿命显得偏长。请补充时间为0的测量值，
        或直接给出以其为基准的测量值并删除`transform`。

## Specimens

specimens = 测试时间从{ $first }至{ $last }；删失的测量值：{ $censored }
