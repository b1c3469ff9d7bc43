### The Chinese of ../en/compare.ftl.

title = 模型比较

## Keys, failures and checks

listed_twice = `{ $name }`列出了两次
    .advice = 删除其中一个
none_scored = 没有模型能够评分：评分需要两个不同的失效时间，且在各失效时间均有估计值。
    .advice = 对于只有置信限的模型，按`"step.lower"`的形式指定。
no_scores = 没有`data`时不评分，也没有最优模型。
fresh_data = 没有模型是用评分数据拟合的。
same_data = 评分数据也曾用于拟合{ $models }。
    .advice = 这有利于最灵活的模型，而非预测最准的模型。应使用后续数据评分。
unranked = { $models }在部分失效时间没有估计值，无法参与排序。
poor_fit = 即使最优模型，其预测效果也不如一条水平线，因此由其得出的结果不可信。
    .advice = 两组数据所处的条件可能已发生变化。

## Sentences

best = 在{ $models }个模型中，“{ $best }”对观测到的{ $failures }个失效预测得最好：R²为{ $r2 }。
best_and_next =
    在{ $models }个模型中，“{ $best }”对观测到的{ $failures }个失效预测得最好：R²为{ $r2 }；
    其次是“{ $next }”，R²为{ $next_r2 }。
drawn_together = 模型{ $models }绘于同一图中。没有`data`时不评分，也不向后续步骤传递模型。

## The table and the figure

best_model = 最优模型
scores = 评分（由优到劣）
model = 模型
anova_r_squared = 方差分析R²
residual_squares = 残差平方和
figure = 各模型对比
caption = 每条线为一个模型的可靠度估计值。
models_drawn = 仅绘出前{ $most }个模型。

## The method

method =
    用各模型预测每个失效时刻的观测可靠度。预测完全准确时R²为1，不如水平线时R²为负。
    原论文的方差分析比值会使错误的曲线显得过好，现将其一并列出。
symbols = Y为可靠度的观测值，m为其均值，M为模型的预测值。第二式为方差分析比。
assumptions = 评分所用的数据不是拟合模型所用的数据。
