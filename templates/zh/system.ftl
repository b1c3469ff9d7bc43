### The Chinese of ../en/system.ftl.

title = 系统

## Keys

unused_k = 除非`structure`为`"k-of-n"`，否则`{ $key }`没有意义
needs_k = `k-of-n`需要`k`，取值为1至部件总数{ $parts }
    .advice = 相同的部件有几个，就在`parts`中将其名称写几次

## Checks

part_without_bounds = 部件{ $parts }的估计没有置信限，因此系统也没有置信限。
    .advice = 改用能给出置信限的方法，或用`life-model`给定该部件。
part_bound_only = 部件{ $parts }只有置信下限，按该下限参与计算。
    .advice = 系统的置信下限偏于保守，且系统可能没有估计值。
part_stated = 部件{ $parts }的参数为给定值，视为精确：系统的置信限未计入其误差。
shared_data = 部件“{ $first }”和“{ $second }”依据的是相同的数据行。
    .advice =
        { $is_allowed_for ->
            [yes] 两者的误差相关，置信限已计入这一点。
           *[no] 两者的误差相关，因此置信区间过窄：应将`interval`保持为`auto`。
        }若这些行是整个系统的试验数据，则其失效被计入了两次：
        应对这些数据作一次拟合以代替系统模型，或为各部件指定各自的`mode`。

## Sentences

setting = 对于该系统
works_while = { $parts }个部件中须有{ $needed }个正常工作，系统才能正常工作。
most_risk = 在{ $time }时，“{ $name }”的风险占比最大，为{ $share }。

## The table and the diagram

parts = 部件
part = 部件
copies = 数量
taken_from = 取值依据
basis =
    { $is_bound ->
        [yes] 置信下限
       *[no] 估计值
    }
risk_share = 风险占比
diagram = 可靠性框图
diagram_caption = 只要自上而下有足够多的通路经由正常部件连通，系统即正常工作。
so_many = 共{ $copies }个
vote = { $parts }中取{ $needed }

## The method

method =
    在各时刻对各部件的可靠度进行综合。{ $interval ->
        [draws] 置信限为对各部件参数抽样所得结果的分位数，相同的部件共用每次抽样。
       *[auto] 计算置信限时，各部件均取其自身的置信限。仅在求串联系统的置信下限且各部件数据相互独立时，
            才通过抽样允许其误差相互抵消。
    }部件的风险占比，是使该部件完全可靠所得的增益在各部件此类增益之和中所占的比例。
symbols =
    { $structure ->
        [k-of-n] N为正常工作的部件数。
       *[other] 连乘遍及各部件。
    }
assumptions = 各部件的失效相互独立，无共因失效，且均不维修。
