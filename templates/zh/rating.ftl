### The Chinese of ../en/rating.ftl.

title = 额定值

## Failures and checks

no_stress = “{ $model }”没有可确定额定值的应力。
    .advice = 指定一个含有`stress`的步骤。系统应逐个部件确定额定值。
which_stress = `column`必须指定“{ $model }”的某个应力；{ $help }。
no_effect = 在该模型下，{ $stress }不影响该寿命，因此没有额定值。
    .advice = 若因可能失效的产品太少而始终达不到该寿命对应的失效比例，应提高`reliability`。
out_of_reach =
    { $is_always_reached ->
        [yes] 在该模型下，{ $stress }取任何值都能达到该寿命，因此没有额定值。
       *[no] 在该模型下，{ $stress }取任何值都不能达到该寿命，因此没有额定值。
    }
    .advice = 检查`time`及其单位，并核实数据是否表明该应力影响寿命。
no_safe_bound = 在该置信水平下，{ $stress }取任何值都不能证实达到该寿命。
    .advice =
        数据对加速模型的约束太弱，估计值不能作为安全限值。
        增加受试产品，或拉大应力水平的间距。
above_test = 额定值{ $rating }高于最高试验应力{ $highest }。
    .advice =
        在该应力下可能出现其他失效模式，而置信限未计入这些模式。
        额定值不应高于已试验的应力，否则应在更高的水平下试验。
far_from_test =
    额定值{ $rating }低于最低试验应力{ $lowest }，两者的距离达试验应力跨度的{ $spans }倍。
    .advice =
        额定值对加速模型的依赖远大于对试验的依赖，且置信限未计入模型选错的影响。
        应在更接近额定值的水平下试验。
within_reach = 额定值位于试验应力可合理外推的范围内。

## The section

subject =
    使{ $share }的产品寿命达到{ $time }的{ $is_highest ->
        [yes] 最高
       *[no] 最低
    }{ $is_a_column ->
        [yes] { $stress }值
       *[no] { $stress }
    }
others_in_use = 其他应力取使用条件下的值。
take_the_bound =
    { $is_heat ->
        [yes] 数据所支持的温度指数为{ $bound }。
       *[no] 数据所支持的降额限值为{ $bound }。
    }
halving = 自额定值起使寿命减半的温升
rating = 额定值
halving_interval = 半差（寿命减半温升）
required = 要求的寿命
figure = { $stress }的额定值
caption = 寿命曲线与要求寿命的交点即额定值，置信带与要求寿命的交点即其置信限。

method =
    额定值是模型寿命等于要求寿命时的应力。其各置信限是该寿命的置信限等于要求寿命时的应力，
    因此具有相同的覆盖率。
symbols = S为额定值，即可靠度R对应的寿命等于要求寿命T时的应力。
assumptions = 加速模型从试验应力到额定应力均适用，且额定应力恒定。
