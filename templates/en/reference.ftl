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
escobar_2003 =
    Escobar, Meeker, Kugler and Kramer (2003), Accelerated destructive degradation tests: data,
    models, and analysis.
escobar_1999 = Escobar and Meeker (1999), Statistical prediction based on censored life data.
lu_1993 =
    Lu and Meeker (1993), Using degradation measures to estimate a time-to-failure distribution;
    Meeker, Escobar and Lu (1998), Accelerated degradation tests: modeling and analysis.
processes =
    Whitmore and Schenkelberg (1997), for the Wiener process; Park and Padgett (2005), for the gamma
    process; Ye and Chen (2014), for the inverse-Gaussian process.
