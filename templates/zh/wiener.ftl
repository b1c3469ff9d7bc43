### The Chinese of ../en/wiener.ftl.

forecast = 预测

repeated_time = 产品{ $unit }在时刻{ $time }有两个测量值，而维纳过程的轨迹在同一时刻只有一个值。
    .advice = 请只保留其中一个，或检查`unit`列。

## Whether the paths look like a Wiener process

normal_increments = 没有大到与正态分布不符的增量（{ $evidence }）。
jump = 有一个增量过大，与正态分布不符（{ $evidence }）。
    .advice = 一次突变会使所有区间变宽；而若再发生突变，寿命将比预测的更早终结。请核查该测量值。
independent_increments = 相邻增量可视为相互独立（{ $evidence }）。
increments_persist = 相邻增量趋于同向（{ $evidence }）。
    .advice = 区间偏窄。请使用时间间隔更大的测量值。
increments_cancel = 相邻增量趋于相互抵消，符合测量误差的特征（{ $evidence }）。
    .advice = 扩散系数被高估，区间偏宽。请使用`process-fit`并设置`reading_error = true`。
constant_wear = 退化速率可视为恒定（{ $evidence }）。
bend_may_hide =
    测量值不足以表明退化是否为线性。测量值与线性退化并不矛盾（{ $evidence }），
    但若退化按时间的1.5次方增长，被发现的概率也只有{ $chance }。
    .advice = 预测以线性退化为前提，因此需要其他证据支持，例如更长的退化轨迹。
wear_speeds_up = 退化随使用时间加快（{ $evidence }）。
    .advice =
        预测的寿命偏长。请用`transform`将信号线性化，
        或改用允许非线性时间尺度的`process-fit`并配合`remaining-life`。
wear_slows_down = 退化随使用时间减慢（{ $evidence }）。
    .advice =
        预测的寿命偏短。请用`transform`将信号线性化，
        或改用允许非线性时间尺度的`process-fit`并配合`remaining-life`。
