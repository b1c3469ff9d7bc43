### The Chinese of ../en/mixed_paths.ftl.

title = 基于全部退化轨迹的寿命评估

fixed_and_random = `{ $name }`已固定，不能随产品而异
    .advice = 请将其从`random`或`fixed`中删除

structure =
    { $count ->
        [1] { $last }
       *[other] { $others }和{ $last }
    }随产品而异的{ $form }轨迹
fitted =
    模型为{ $model }，由{ $units }个产品的{ $readings }个测量值拟合得到。
    产品的真实退化轨迹达到{ $threshold }即为失效。所列参数为中位产品的参数。

spreads = 产品间的差异（对数正态分布的离散程度按对数计）
scale = 分布
working_scale =
    { $is_log ->
        [yes] 对数正态
       *[no] 正态
    }
spread = 离散程度
correlation = 与{ $name }的相关系数

method =
    对全部测量值建立一个似然函数，通过积分消去各产品自身的参数后求极大值。
    可靠度为真实退化轨迹尚未达到失效阈值的产品所占的比例。
symbols = y为时间t的测量值，ε服从标准正态分布。
assumptions =
    轨迹形式在末次测量之后仍然成立，且测量误差相互独立。随产品而异的参数{ $effects ->
        [lognormal] 取对数后（截距和初始值不取对数）服从联合正态分布。
       *[normal] 服从联合正态分布。
    }
