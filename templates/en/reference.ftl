### The sources that reports cite.

clopper_1934 = Clopper and Pearson (1934).
fu_2019 = Fu, Wen and Yang (2019), Test method for reliability simulation.
ma_2011 =
    Ma, Wang and Zhao (2011), Reliability assessment using constant-stress accelerated degradation
    data based on pseudo life distribution.
meeker_1998 = Meeker and Escobar (1998), Statistical Methods for Reliability Data.
shi_2008 =
    Shi, Gu, Feng and Chen (2008), Research on reliability evaluation of telecommunication systems:
    a case study.
wang_2012 =
    Wang, Guo and Cheng (2012), Reliability assessment of products with Wiener process degradation
    by fusing multiple information.
