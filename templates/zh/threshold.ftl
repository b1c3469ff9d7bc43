### The Chinese of ../en/threshold.ftl.

more_than_all = 相对损失量{ $written }意味着损失超过100 %
    .advice = 此处应为比例值：{ $written } %请写作`{ $meant }`
needs_direction = 初始值高于和低于失效阈值的产品数量相同，因此无法确定趋向失效的方向
    .advice = 请将`direction`设为`"increasing"`或`"decreasing"`
no_direction =
    请设置`direction`：初始值高于和低于失效阈值的产品数量相同，因此无法确定趋向失效的方向。
