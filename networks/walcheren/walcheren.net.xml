<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-12000.00,-5900.00,9600.00,10200.00" origBoundary="-12000.00,-5900.00,9600.00,10200.00" projParameter="!"/>

    <type id="arrival" priority="9" numLanes="3" speed="13.89"/>
    <type id="avenue" priority="7" numLanes="2" speed="19.44"/>
    <type id="express" priority="8" numLanes="1" speed="27.78"/>
    <type id="main" priority="6" numLanes="1" speed="22.22"/>
    <type id="merge" priority="9" numLanes="3" speed="27.78"/>
    <type id="motorway" priority="9" numLanes="2" speed="27.78"/>
    <type id="offramp" priority="5" numLanes="2" speed="19.44"/>
    <type id="onramp" priority="5" numLanes="1" speed="22.22"/>
    <type id="rural" priority="4" numLanes="1" speed="16.67"/>
    <type id="street" priority="3" numLanes="1" speed="13.89"/>
    <type id="trunk" priority="8" numLanes="2" speed="27.78"/>

    <edge id=":aagtekerke_0" function="internal">
        <lane id=":aagtekerke_0_0" index="0" speed="16.67" length="3.18" shape="-6998.50,5098.77 -6998.44,5099.71 -6998.50,5100.36 -6998.75,5100.97 -6999.23,5101.77"/>
    </edge>
    <edge id=":aagtekerke_1" function="internal">
        <lane id=":aagtekerke_1_0" index="0" speed="16.67" length="1.06" shape="-7001.93,5100.06 -7001.77,5099.80 -7001.69,5099.59 -7001.67,5099.37 -7001.69,5099.06"/>
    </edge>
    <edge id=":abeele_0" function="internal">
        <lane id=":abeele_0_0" index="0" speed="10.97" length="26.05" shape="-2395.75,-3380.76 -2398.91,-3387.28 -2403.28,-3390.30 -2408.86,-3389.80 -2415.66,-3385.79"/>
    </edge>
    <edge id=":abeele_1" function="internal">
        <lane id=":abeele_1_0" index="0" speed="20.83" length="39.91" shape="-2395.75,-3380.76 -2396.93,-3387.61 -2397.93,-3398.74 -2398.29,-3410.82 -2397.53,-3420.49"/>
    </edge>
    <edge id=":abeele_2" function="internal">
        <lane id=":abeele_2_0" index="0" speed="14.04" length="14.19" shape="-2395.75,-3380.76 -2397.30,-3390.90 -2395.91,-3394.58"/>
    </edge>
    <edge id=":abeele_12" function="internal">
        <lane id=":abeele_12_0" index="0" speed="14.04" length="22.19" shape="-2395.91,-3394.58 -2394.69,-3397.83 -2388.05,-3402.19 -2377.55,-3404.61"/>
    </edge>
    <edge id=":abeele_3" function="internal">
        <lane id=":abeele_3_0" index="0" speed="12.74" length="29.80" shape="-2377.13,-3401.44 -2385.90,-3399.16 -2391.41,-3395.12 -2393.68,-3389.30 -2392.70,-3381.70"/>
    </edge>
    <edge id=":abeele_4" function="internal">
        <lane id=":abeele_4_0" index="0" speed="18.05" length="41.66" shape="-2377.13,-3401.44 -2384.69,-3399.14 -2396.77,-3394.52 -2408.67,-3389.44 -2415.66,-3385.79"/>
    </edge>
    <edge id=":abeele_5" function="internal">
        <lane id=":abeele_5_0" index="0" speed="12.77" length="34.69" shape="-2377.13,-3401.44 -2387.23,-3401.41 -2394.24,-3404.49 -2397.79,-3410.81 -2397.53,-3420.49"/>
    </edge>
    <edge id=":abeele_6" function="internal">
        <lane id=":abeele_6_0" index="0" speed="10.93" length="25.15" shape="-2391.26,-3419.23 -2391.67,-3411.98 -2389.52,-3407.12 -2384.82,-3404.67 -2377.55,-3404.61"/>
    </edge>
    <edge id=":abeele_7" function="internal">
        <lane id=":abeele_7_0" index="0" speed="20.83" length="37.67" shape="-2391.26,-3419.23 -2392.52,-3409.90 -2393.26,-3398.58 -2393.37,-3388.20 -2392.70,-3381.70"/>
    </edge>
    <edge id=":abeele_8" function="internal">
        <lane id=":abeele_8_0" index="0" speed="20.83" length="2.42" shape="-2394.40,-3419.86 -2395.29,-3417.61"/>
    </edge>
    <edge id=":abeele_13" function="internal">
        <lane id=":abeele_13_0" index="0" speed="20.83" length="38.03" shape="-2395.29,-3417.61 -2397.99,-3410.83 -2404.28,-3400.30 -2410.95,-3391.03 -2415.66,-3385.79"/>
    </edge>
    <edge id=":abeele_9" function="internal">
        <lane id=":abeele_9_0" index="0" speed="20.83" length="37.18" shape="-2417.63,-3388.32 -2413.59,-3393.36 -2408.40,-3402.19 -2403.59,-3412.29 -2400.67,-3421.12"/>
    </edge>
    <edge id=":abeele_10" function="internal">
        <lane id=":abeele_10_0" index="0" speed="18.05" length="43.33" shape="-2417.63,-3388.32 -2410.40,-3392.06 -2397.97,-3397.37 -2385.35,-3402.21 -2377.55,-3404.61"/>
    </edge>
    <edge id=":abeele_11" function="internal">
        <lane id=":abeele_11_0" index="0" speed="12.16" length="32.20" shape="-2417.63,-3388.32 -2409.55,-3392.92 -2402.50,-3393.44 -2396.78,-3389.75 -2392.70,-3381.70"/>
    </edge>
    <edge id=":arnemuiden_0" function="internal">
        <lane id=":arnemuiden_0_0" index="0" speed="13.79" length="23.41" shape="4398.40,515.19 4397.55,508.97 4394.99,504.18 4390.73,500.81 4384.77,498.86"/>
    </edge>
    <edge id=":arnemuiden_1" function="internal">
        <lane id=":arnemuiden_1_0" index="0" speed="15.28" length="28.84" shape="4398.40,515.19 4399.49,509.41 4402.15,501.28 4405.44,493.40 4408.43,488.35"/>
    </edge>
    <edge id=":arnemuiden_2" function="internal">
        <lane id=":arnemuiden_2_0" index="0" speed="15.28" length="26.55" shape="4410.80,490.50 4407.94,495.22 4404.94,502.36 4402.56,509.74 4401.60,515.19"/>
    </edge>
    <edge id=":arnemuiden_3" function="internal">
        <lane id=":arnemuiden_3_0" index="0" speed="15.28" length="28.60" shape="4410.80,490.50 4405.34,495.23 4399.19,498.21 4392.33,499.41 4384.77,498.86"/>
    </edge>
    <edge id=":arnemuiden_4" function="internal">
        <lane id=":arnemuiden_4_0" index="0" speed="15.28" length="25.35" shape="4385.34,495.71 4392.06,496.21 4398.15,495.15 4403.61,492.53 4408.43,488.35"/>
    </edge>
    <edge id=":arnemuiden_5" function="internal">
        <lane id=":arnemuiden_5_0" index="0" speed="15.04" length="27.93" shape="4385.34,495.71 4392.45,498.03 4397.54,502.06 4400.58,507.78 4401.60,515.19"/>
    </edge>
    <edge id=":biggekerke_0" function="internal">
        <lane id=":biggekerke_0_0" index="0" speed="19.45" length="38.18" shape="-5987.96,-10.99 -5992.66,-5.32 -5999.98,3.84 -6007.22,13.06 -6011.69,18.92"/>
    </edge>
    <edge id=":biggekerke_1" function="internal">
        <lane id=":biggekerke_1_0" index="0" speed="22.22" length="37.22" shape="-5987.96,-10.99 -5993.97,-7.16 -6004.31,-2.32 -6014.95,1.92 -6021.88,3.95"/>
    </edge>
    <edge id=":biggekerke_2" function="internal">
        <lane id=":biggekerke_2_0" index="0" speed="22.22" length="34.95" shape="-6022.22,0.77 -6015.61,-1.10 -6005.67,-4.99 -5996.03,-9.47 -5990.34,-13.13"/>
    </edge>
    <edge id=":biggekerke_3" function="internal">
        <lane id=":biggekerke_3_0" index="0" speed="9.94" length="1.79" shape="-6022.22,0.77 -6020.44,1.01"/>
    </edge>
    <edge id=":biggekerke_6" function="internal">
        <lane id=":biggekerke_6_0" index="0" speed="9.94" length="25.74" shape="-6020.44,1.01 -6014.73,1.75 -6010.05,5.84 -6008.83,11.92 -6011.69,18.92"/>
    </edge>
    <edge id=":biggekerke_4" function="internal">
        <lane id=":biggekerke_4_0" index="0" speed="9.21" length="23.49" shape="-6014.28,17.04 -6010.68,10.57 -6010.74,6.24 -6014.48,4.03 -6021.88,3.95"/>
    </edge>
    <edge id=":biggekerke_5" function="internal">
        <lane id=":biggekerke_5_0" index="0" speed="19.45" length="38.53" shape="-6014.28,17.04 -6009.78,11.14 -6002.47,1.83 -5995.08,-7.42 -5990.34,-13.13"/>
    </edge>
    <edge id=":dampoort_0" function="internal">
        <lane id=":dampoort_0_0" index="0" speed="15.85" length="30.17" shape="2221.42,105.52 2213.47,105.20 2206.84,107.36 2201.52,112.00 2197.52,119.13"/>
    </edge>
    <edge id=":dampoort_1" function="internal">
        <lane id=":dampoort_1_0" index="0" speed="15.28" length="43.84" shape="2221.42,105.52 2213.37,103.71 2200.09,100.49 2186.84,97.16 2178.87,95.00"/>
    </edge>
    <edge id=":dampoort_2" function="internal">
        <lane id=":dampoort_2_0" index="0" speed="13.79" length="10.62" shape="2221.42,105.52 2211.38,102.65 2211.24,102.54"/>
    </edge>
    <edge id=":dampoort_14" function="internal">
        <lane id=":dampoort_14_0" index="0" speed="13.79" length="24.79" shape="2211.24,102.54 2205.24,98.01 2203.15,91.06 2205.23,81.27"/>
    </edge>
    <edge id=":dampoort_3" function="internal">
        <lane id=":dampoort_3_0" index="0" speed="11.85" length="25.91" shape="2211.23,83.49 2209.70,90.62 2210.99,96.14 2215.08,100.06 2221.99,102.37"/>
    </edge>
    <edge id=":dampoort_4" function="internal">
        <lane id=":dampoort_4_0" index="0" speed="27.78" length="38.15" shape="2211.23,83.49 2197.52,119.13"/>
        <lane id=":dampoort_4_1" index="1" speed="27.78" length="38.15" shape="2208.23,82.38 2194.55,117.95"/>
    </edge>
    <edge id=":dampoort_6" function="internal">
        <lane id=":dampoort_6_0" index="0" speed="15.65" length="4.97" shape="2208.23,82.38 2205.80,86.72"/>
    </edge>
    <edge id=":dampoort_15" function="internal">
        <lane id=":dampoort_15_0" index="0" speed="15.65" length="31.07" shape="2205.80,86.72 2203.67,90.52 2197.26,95.34 2188.99,96.83 2178.87,95.00"/>
    </edge>
    <edge id=":dampoort_7" function="internal">
        <lane id=":dampoort_7_0" index="0" speed="13.97" length="28.56" shape="2179.83,91.95 2187.28,93.13 2193.50,91.55 2198.48,87.23 2202.23,80.16"/>
    </edge>
    <edge id=":dampoort_8" function="internal">
        <lane id=":dampoort_8_0" index="0" speed="15.28" length="43.44" shape="2179.83,91.95 2187.74,94.09 2200.86,97.39 2214.00,100.58 2221.99,102.37"/>
    </edge>
    <edge id=":dampoort_9" function="internal">
        <lane id=":dampoort_9_0" index="0" speed="14.33" length="4.27" shape="2179.83,91.95 2183.71,93.74"/>
    </edge>
    <edge id=":dampoort_16" function="internal">
        <lane id=":dampoort_16_0" index="0" speed="14.33" length="30.34" shape="2183.71,93.74 2189.11,96.22 2194.66,101.97 2196.47,109.21 2194.55,117.95"/>
    </edge>
    <edge id=":dampoort_10" function="internal">
        <lane id=":dampoort_10_0" index="0" speed="12.56" length="26.41" shape="2188.60,115.57 2190.32,108.46 2189.27,102.66 2185.46,98.18 2178.87,95.00"/>
    </edge>
    <edge id=":dampoort_11" function="internal">
        <lane id=":dampoort_11_0" index="0" speed="27.78" length="37.98" shape="2188.60,115.57 2202.23,80.16"/>
        <lane id=":dampoort_11_1" index="1" speed="27.78" length="37.98" shape="2191.57,116.76 2205.23,81.27"/>
    </edge>
    <edge id=":dampoort_13" function="internal">
        <lane id=":dampoort_13_0" index="0" speed="17.50" length="4.21" shape="2191.57,116.76 2193.73,113.14"/>
    </edge>
    <edge id=":dampoort_17" function="internal">
        <lane id=":dampoort_17_0" index="0" speed="17.50" length="32.65" shape="2193.73,113.14 2196.26,108.90 2202.89,103.88 2211.47,101.70 2221.99,102.37"/>
    </edge>
    <edge id=":domburg_0" function="internal">
        <lane id=":domburg_0_0" index="0" speed="22.22" length="38.12" shape="-8180.11,7003.65 -8187.10,7001.47 -8197.92,6996.90 -8208.48,6991.78 -8214.69,6987.93"/>
    </edge>
    <edge id=":domburg_1" function="internal">
        <lane id=":domburg_1_0" index="0" speed="11.38" length="10.50" shape="-8180.11,7003.65 -8188.33,7001.29 -8189.70,6999.91"/>
    </edge>
    <edge id=":domburg_6" function="internal">
        <lane id=":domburg_6_0" index="0" speed="11.38" length="19.84" shape="-8189.70,6999.91 -8192.98,6996.59 -8193.81,6990.02 -8190.59,6982.10"/>
    </edge>
    <edge id=":domburg_2" function="internal">
        <lane id=":domburg_2_0" index="0" speed="10.27" length="24.53" shape="-8187.88,6983.81 -8190.89,6990.42 -8190.55,6995.40 -8186.84,6998.75 -8179.78,7000.47"/>
    </edge>
    <edge id=":domburg_3" function="internal">
        <lane id=":domburg_3_0" index="0" speed="13.14" length="33.11" shape="-8187.88,6983.81 -8193.95,6991.30 -8200.26,6994.59 -8207.08,6993.51 -8214.69,6987.93"/>
    </edge>
    <edge id=":domburg_4" function="internal">
        <lane id=":domburg_4_0" index="0" speed="11.83" length="26.67" shape="-8212.46,6985.63 -8206.53,6989.85 -8200.91,6990.67 -8195.60,6988.09 -8190.59,6982.10"/>
    </edge>
    <edge id=":domburg_5" function="internal">
        <lane id=":domburg_5_0" index="0" speed="22.22" length="36.02" shape="-8212.46,6985.63 -8206.54,6989.35 -8196.64,6994.17 -8186.48,6998.42 -8179.78,7000.47"/>
    </edge>
    <edge id=":exit37_0" function="internal">
        <lane id=":exit37_0_0" index="0" speed="13.65" length="26.91" shape="5410.86,-585.07 5404.55,-588.85 5398.48,-589.82 5392.64,-587.99 5387.03,-583.35"/>
    </edge>
    <edge id=":exit37_1" function="internal">
        <lane id=":exit37_1_0" index="0" speed="18.63" length="30.44" shape="5410.86,-585.07 5403.82,-589.53 5396.76,-591.58 5389.66,-591.22 5382.54,-588.45"/>
    </edge>
    <edge id=":exit37_2" function="internal">
        <lane id=":exit37_2_0" index="0" speed="20.83" length="27.41" shape="5410.86,-585.07 5405.41,-591.59 5401.84,-600.84 5400.59,-609.75"/>
    </edge>
    <edge id=":exit37_3" function="internal">
        <lane id=":exit37_3_0" index="0" speed="13.47" length="27.27" shape="5412.87,-587.56 5406.55,-594.69 5405.46,-601.52 5408.93,-608.39 5411.16,-610.59"/>
    </edge>
    <edge id=":exit37_14" function="internal">
        <lane id=":exit37_14_0" index="0" speed="20.83" length="17.77" shape="5400.59,-609.75 5400.16,-612.80 5400.36,-627.49"/>
    </edge>
    <edge id=":exit37_15" function="internal">
        <lane id=":exit37_15_0" index="0" speed="13.47" length="7.18" shape="5411.16,-610.59 5416.28,-615.63"/>
    </edge>
    <edge id=":exit37_4" function="internal">
        <lane id=":exit37_4_0" index="0" speed="9.69" length="26.67" shape="5403.55,-627.26 5403.71,-617.67 5405.89,-612.54 5410.08,-611.86 5416.28,-615.63"/>
    </edge>
    <edge id=":exit37_5" function="internal">
        <lane id=":exit37_5_0" index="0" speed="18.05" length="47.02" shape="5403.55,-627.26 5401.29,-618.82 5396.42,-604.82 5390.98,-591.07 5387.03,-583.35"/>
    </edge>
    <edge id=":exit37_6" function="internal">
        <lane id=":exit37_6_0" index="0" speed="22.22" length="31.32" shape="5403.55,-627.26 5401.48,-614.25 5397.29,-603.44 5393.41,-598.16"/>
    </edge>
    <edge id=":exit37_16" function="internal">
        <lane id=":exit37_16_0" index="0" speed="22.22" length="14.70" shape="5393.41,-598.16 5390.97,-594.84 5382.54,-588.45"/>
    </edge>
    <edge id=":exit37_7" function="internal">
        <lane id=":exit37_7_0" index="0" speed="9.01" length="23.34" shape="5386.79,-623.07 5392.22,-617.92 5396.29,-616.94 5399.01,-620.13 5400.36,-627.49"/>
    </edge>
    <edge id=":exit37_8" function="internal">
        <lane id=":exit37_8_0" index="0" speed="14.93" length="34.36" shape="5386.79,-623.07 5394.58,-615.56 5402.10,-611.82 5409.33,-611.84 5416.28,-615.63"/>
    </edge>
    <edge id=":exit37_9" function="internal">
        <lane id=":exit37_9_0" index="0" speed="16.66" length="32.05" shape="5386.79,-623.07 5393.37,-612.82 5395.60,-602.78 5393.59,-593.41"/>
    </edge>
    <edge id=":exit37_10" function="internal">
        <lane id=":exit37_10_0" index="0" speed="14.46" length="32.97" shape="5384.35,-621.00 5391.22,-611.32 5393.76,-602.84 5391.14,-595.31 5387.80,-592.64"/>
    </edge>
    <edge id=":exit37_17" function="internal">
        <lane id=":exit37_17_0" index="0" speed="16.66" length="12.04" shape="5393.59,-593.41 5393.49,-592.96 5387.03,-583.35"/>
    </edge>
    <edge id=":exit37_18" function="internal">
        <lane id=":exit37_18_0" index="0" speed="14.46" length="6.73" shape="5387.80,-592.64 5382.54,-588.45"/>
    </edge>
    <edge id=":exit37_11" function="internal">
        <lane id=":exit37_11_0" index="0" speed="5.88" length="11.61" shape="5384.90,-585.77 5387.51,-588.97 5387.99,-590.49 5386.33,-590.31 5382.54,-588.45"/>
    </edge>
    <edge id=":exit37_12" function="internal">
        <lane id=":exit37_12_0" index="0" speed="18.05" length="44.60" shape="5384.90,-585.77 5388.68,-593.15 5393.76,-606.15 5398.27,-619.39 5400.36,-627.49"/>
    </edge>
    <edge id=":exit37_13" function="internal">
        <lane id=":exit37_13_0" index="0" speed="18.05" length="43.32" shape="5384.90,-585.77 5390.68,-591.55 5400.41,-600.89 5410.23,-610.13 5416.28,-615.63"/>
    </edge>
    <edge id=":exit38_0" function="internal">
        <lane id=":exit38_0_0" index="0" speed="10.04" length="24.29" shape="2713.10,-1227.07 2707.70,-1231.96 2702.97,-1233.07 2698.89,-1230.41 2695.48,-1223.98"/>
    </edge>
    <edge id=":exit38_1" function="internal">
        <lane id=":exit38_1_0" index="0" speed="20.83" length="42.57" shape="2713.10,-1227.07 2704.26,-1235.93 2695.20,-1241.85 2685.93,-1244.83 2676.44,-1244.87"/>
    </edge>
    <edge id=":exit38_2" function="internal">
        <lane id=":exit38_2_0" index="0" speed="20.83" length="32.83" shape="2715.54,-1229.13 2708.70,-1239.71 2705.64,-1250.78 2706.19,-1259.52"/>
    </edge>
    <edge id=":exit38_3" function="internal">
        <lane id=":exit38_3_0" index="0" speed="15.03" length="35.65" shape="2715.54,-1229.13 2708.75,-1239.53 2707.42,-1248.53 2711.67,-1256.52 2715.77,-1259.54"/>
    </edge>
    <edge id=":exit38_15" function="internal">
        <lane id=":exit38_15_0" index="0" speed="20.83" length="15.73" shape="2706.19,-1259.52 2706.36,-1262.35 2710.86,-1274.43"/>
    </edge>
    <edge id=":exit38_16" function="internal">
        <lane id=":exit38_16_0" index="0" speed="15.03" length="7.28" shape="2715.77,-1259.54 2721.62,-1263.86"/>
    </edge>
    <edge id=":exit38_4" function="internal">
        <lane id=":exit38_4_0" index="0" speed="8.68" length="23.95" shape="2713.70,-1272.95 2710.51,-1265.27 2710.76,-1261.19 2714.47,-1260.72 2721.62,-1263.86"/>
    </edge>
    <edge id=":exit38_5" function="internal">
        <lane id=":exit38_5_0" index="0" speed="25.00" length="52.36" shape="2713.70,-1272.95 2709.90,-1264.92 2703.53,-1250.87 2696.94,-1235.90 2692.48,-1225.09"/>
    </edge>
    <edge id=":exit38_6" function="internal">
        <lane id=":exit38_6_0" index="0" speed="22.22" length="8.96" shape="2713.70,-1272.95 2708.83,-1265.44"/>
    </edge>
    <edge id=":exit38_17" function="internal">
        <lane id=":exit38_17_0" index="0" speed="22.22" length="39.54" shape="2708.83,-1265.44 2706.63,-1262.04 2698.06,-1253.72 2687.99,-1248.00 2676.44,-1244.87"/>
    </edge>
    <edge id=":exit38_7" function="internal">
        <lane id=":exit38_7_0" index="0" speed="9.17" length="23.45" shape="2695.95,-1275.42 2699.25,-1268.77 2702.84,-1266.39 2706.71,-1268.27 2710.86,-1274.43"/>
    </edge>
    <edge id=":exit38_8" function="internal">
        <lane id=":exit38_8_0" index="0" speed="13.49" length="33.40" shape="2695.95,-1275.42 2700.46,-1266.62 2706.24,-1261.76 2713.30,-1260.84 2721.62,-1263.86"/>
    </edge>
    <edge id=":exit38_9" function="internal">
        <lane id=":exit38_9_0" index="0" speed="23.61" length="50.72" shape="2695.95,-1275.42 2697.80,-1264.73 2698.29,-1249.69 2697.50,-1234.65 2695.48,-1223.98"/>
        <lane id=":exit38_9_1" index="1" speed="23.61" length="50.72" shape="2692.94,-1274.33 2694.79,-1263.99 2695.28,-1249.70 2694.49,-1235.42 2692.48,-1225.09"/>
    </edge>
    <edge id=":exit38_11" function="internal">
        <lane id=":exit38_11_0" index="0" speed="14.69" length="33.85" shape="2692.94,-1274.33 2695.65,-1262.67 2694.03,-1254.02 2687.74,-1248.16 2683.44,-1246.91"/>
    </edge>
    <edge id=":exit38_18" function="internal">
        <lane id=":exit38_18_0" index="0" speed="14.69" length="7.29" shape="2683.44,-1246.91 2676.44,-1244.87"/>
    </edge>
    <edge id=":exit38_12" function="internal">
        <lane id=":exit38_12_0" index="0" speed="10.61" length="27.05" shape="2686.48,-1227.31 2688.65,-1235.97 2687.70,-1241.79 2683.63,-1244.75 2676.44,-1244.87"/>
    </edge>
    <edge id=":exit38_13" function="internal">
        <lane id=":exit38_13_0" index="0" speed="25.00" length="53.06" shape="2686.48,-1227.31 2691.43,-1238.01 2699.11,-1252.72 2706.57,-1266.51 2710.86,-1274.43"/>
    </edge>
    <edge id=":exit38_14" function="internal">
        <lane id=":exit38_14_0" index="0" speed="25.00" length="4.38" shape="2689.48,-1226.20 2691.79,-1229.93"/>
    </edge>
    <edge id=":exit38_19" function="internal">
        <lane id=":exit38_19_0" index="0" speed="25.00" length="45.36" shape="2691.79,-1229.93 2695.35,-1235.70 2705.21,-1247.64 2715.24,-1258.27 2721.62,-1263.86"/>
    </edge>
    <edge id=":exit39_0" function="internal">
        <lane id=":exit39_0_0" index="0" speed="8.81" length="23.24" shape="1006.52,-2367.73 1003.22,-2374.57 999.91,-2376.86 996.59,-2374.60 993.24,-2367.78"/>
    </edge>
    <edge id=":exit39_1" function="internal">
        <lane id=":exit39_1_0" index="0" speed="20.83" length="58.96" shape="1006.52,-2367.73 999.75,-2382.67 991.22,-2394.84 980.93,-2404.23 968.86,-2410.85"/>
    </edge>
    <edge id=":exit39_2" function="internal">
        <lane id=":exit39_2_0" index="0" speed="18.05" length="59.84" shape="1006.52,-2367.73 1000.22,-2378.88 989.35,-2394.43 978.32,-2408.72 971.54,-2416.08"/>
    </edge>
    <edge id=":exit39_3" function="internal">
        <lane id=":exit39_3_0" index="0" speed="15.61" length="40.55" shape="1009.53,-2368.81 1005.61,-2382.49 1005.58,-2393.26 1010.74,-2400.84 1016.76,-2402.97"/>
    </edge>
    <edge id=":exit39_4" function="internal">
        <lane id=":exit39_4_0" index="0" speed="13.94" length="37.05" shape="1009.53,-2368.81 1009.06,-2377.65 1011.62,-2389.01 1016.41,-2398.94 1020.87,-2402.21"/>
    </edge>
    <edge id=":exit39_23" function="internal">
        <lane id=":exit39_23_0" index="0" speed="15.61" length="5.99" shape="1016.76,-2402.97 1022.41,-2404.96"/>
    </edge>
    <edge id=":exit39_24" function="internal">
        <lane id=":exit39_24_0" index="0" speed="13.94" length="2.17" shape="1020.87,-2402.21 1022.62,-2403.49"/>
    </edge>
    <edge id=":exit39_5" function="internal">
        <lane id=":exit39_5_0" index="0" speed="20.83" length="46.42" shape="1023.07,-2400.32 1014.30,-2397.71 1006.41,-2391.42 999.39,-2381.44 993.24,-2367.78"/>
    </edge>
    <edge id=":exit39_6" function="internal">
        <lane id=":exit39_6_0" index="0" speed="22.22" length="55.27" shape="1023.07,-2400.32 1013.15,-2401.52 995.84,-2404.73 978.59,-2408.36 968.86,-2410.85"/>
    </edge>
    <edge id=":exit39_7" function="internal">
        <lane id=":exit39_7_0" index="0" speed="19.45" length="53.97" shape="1023.07,-2400.32 1013.51,-2402.23 997.02,-2407.04 980.68,-2412.43 971.54,-2416.08"/>
    </edge>
    <edge id=":exit39_8" function="internal">
        <lane id=":exit39_8_0" index="0" speed="4.44" length="6.62" shape="1023.07,-2400.32 1021.51,-2400.90 1020.80,-2402.41 1021.06,-2404.04 1022.41,-2404.96"/>
    </edge>
    <edge id=":exit39_9" function="internal">
        <lane id=":exit39_9_0" index="0" speed="10.89" length="25.11" shape="1008.59,-2419.36 1008.24,-2412.11 1010.42,-2407.29 1015.15,-2404.90 1022.41,-2404.96"/>
    </edge>
    <edge id=":exit39_10" function="internal">
        <lane id=":exit39_10_0" index="0" speed="11.38" length="26.04" shape="1008.59,-2419.36 1008.22,-2411.88 1010.44,-2406.74 1015.24,-2403.94 1022.62,-2403.49"/>
    </edge>
    <edge id=":exit39_11" function="internal">
        <lane id=":exit39_11_0" index="0" speed="19.44" length="53.58" shape="1008.59,-2419.36 1005.89,-2408.48 1001.51,-2393.41 996.84,-2378.41 993.24,-2367.78"/>
        <lane id=":exit39_11_1" index="1" speed="19.44" length="53.58" shape="1005.45,-2419.96 1002.77,-2409.16 998.44,-2394.26 993.81,-2379.44 990.24,-2368.88"/>
    </edge>
    <edge id=":exit39_13" function="internal">
        <lane id=":exit39_13_0" index="0" speed="15.39" length="28.90" shape="1005.45,-2419.96 1000.97,-2409.64 993.11,-2405.54 984.36,-2406.21"/>
    </edge>
    <edge id=":exit39_14" function="internal">
        <lane id=":exit39_14_0" index="0" speed="13.88" length="32.73" shape="1005.45,-2419.96 1000.90,-2410.08 993.17,-2407.24 983.10,-2409.80 980.26,-2411.34"/>
    </edge>
    <edge id=":exit39_25" function="internal">
        <lane id=":exit39_25_0" index="0" speed="15.39" length="16.23" shape="984.36,-2406.21 982.28,-2406.37 968.86,-2410.85"/>
    </edge>
    <edge id=":exit39_26" function="internal">
        <lane id=":exit39_26_0" index="0" speed="13.88" length="9.93" shape="980.26,-2411.34 971.54,-2416.08"/>
    </edge>
    <edge id=":exit39_15" function="internal">
        <lane id=":exit39_15_0" index="0" speed="19.45" length="51.17" shape="973.25,-2418.79 982.02,-2415.40 997.56,-2410.59 1013.23,-2406.43 1022.41,-2404.96"/>
    </edge>
    <edge id=":exit39_16" function="internal">
        <lane id=":exit39_16_0" index="0" speed="19.45" length="51.77" shape="973.25,-2418.79 982.05,-2415.21 997.65,-2409.98 1013.40,-2405.33 1022.62,-2403.49"/>
    </edge>
    <edge id=":exit39_17" function="internal">
        <lane id=":exit39_17_0" index="0" speed="18.05" length="27.70" shape="973.25,-2418.79 985.08,-2408.87 991.25,-2398.27"/>
    </edge>
    <edge id=":exit39_18" function="internal">
        <lane id=":exit39_18_0" index="0" speed="5.94" length="3.01" shape="973.25,-2418.79 974.93,-2416.28"/>
    </edge>
    <edge id=":exit39_27" function="internal">
        <lane id=":exit39_27_0" index="0" speed="18.05" length="30.02" shape="991.25,-2398.27 991.85,-2397.25 993.57,-2383.92 990.24,-2368.88"/>
    </edge>
    <edge id=":exit39_28" function="internal">
        <lane id=":exit39_28_0" index="0" speed="5.94" length="9.69" shape="974.93,-2416.28 975.02,-2416.15 974.41,-2413.10 972.12,-2410.92 968.86,-2410.85"/>
    </edge>
    <edge id=":exit39_19" function="internal">
        <lane id=":exit39_19_0" index="0" speed="17.88" length="48.25" shape="984.24,-2371.10 987.31,-2384.53 985.77,-2395.64 979.62,-2404.41 968.86,-2410.85"/>
    </edge>
    <edge id=":exit39_20" function="internal">
        <lane id=":exit39_20_0" index="0" speed="18.05" length="51.14" shape="984.24,-2371.10 987.59,-2385.15 986.59,-2397.34 981.24,-2407.65 971.54,-2416.08"/>
    </edge>
    <edge id=":exit39_21" function="internal">
        <lane id=":exit39_21_0" index="0" speed="20.83" length="19.66" shape="984.24,-2371.10 990.74,-2384.39 993.88,-2388.10"/>
    </edge>
    <edge id=":exit39_22" function="internal">
        <lane id=":exit39_22_0" index="0" speed="20.83" length="5.95" shape="987.24,-2369.99 990.59,-2374.91"/>
    </edge>
    <edge id=":exit39_29" function="internal">
        <lane id=":exit39_29_0" index="0" speed="20.83" length="34.03" shape="993.88,-2388.10 999.27,-2394.47 1009.83,-2401.32 1022.41,-2404.96"/>
    </edge>
    <edge id=":exit39_30" function="internal">
        <lane id=":exit39_30_0" index="0" speed="20.83" length="43.34" shape="990.59,-2374.91 993.15,-2378.67 1003.64,-2389.66 1014.78,-2399.20 1022.62,-2403.49"/>
    </edge>
    <edge id=":exit40_0" function="internal">
        <lane id=":exit40_0_0" index="0" speed="9.94" length="24.71" shape="18.64,-4511.35 12.97,-4506.14 11.29,-4501.45 13.60,-4497.30 19.91,-4493.68"/>
    </edge>
    <edge id=":exit40_1" function="internal">
        <lane id=":exit40_1_0" index="0" speed="18.05" length="52.44" shape="18.64,-4511.35 11.25,-4505.23 -1.31,-4494.35 -13.77,-4483.34 -20.87,-4476.87"/>
    </edge>
    <edge id=":exit40_2" function="internal">
        <lane id=":exit40_2_0" index="0" speed="22.22" length="3.69" shape="18.64,-4511.35 15.40,-4509.59"/>
    </edge>
    <edge id=":exit40_14" function="internal">
        <lane id=":exit40_14_0" index="0" speed="22.22" length="46.46" shape="15.40,-4509.59 10.54,-4506.94 -3.68,-4499.97 -18.03,-4493.24 -26.51,-4489.59"/>
    </edge>
    <edge id=":exit40_3" function="internal">
        <lane id=":exit40_3_0" index="0" speed="12.34" length="26.27" shape="-5.15,-4518.79 -0.67,-4513.02 4.47,-4510.29 10.29,-4510.60 16.78,-4513.95"/>
    </edge>
    <edge id=":exit40_4" function="internal">
        <lane id=":exit40_4_0" index="0" speed="20.83" length="35.72" shape="-5.15,-4518.79 0.20,-4511.46 7.49,-4503.68 14.73,-4497.17 19.91,-4493.68"/>
    </edge>
    <edge id=":exit40_5" function="internal">
        <lane id=":exit40_5_0" index="0" speed="16.66" length="28.52" shape="-7.93,-4517.21 -5.02,-4508.13 -6.20,-4498.39 -10.35,-4490.21"/>
    </edge>
    <edge id=":exit40_6" function="internal">
        <lane id=":exit40_6_0" index="0" speed="14.51" length="31.59" shape="-7.93,-4517.21 -4.75,-4507.34 -7.42,-4499.91 -14.99,-4494.22 -18.56,-4492.79"/>
    </edge>
    <edge id=":exit40_15" function="internal">
        <lane id=":exit40_15_0" index="0" speed="16.66" length="17.05" shape="-10.35,-4490.21 -11.49,-4487.97 -20.87,-4476.87"/>
    </edge>
    <edge id=":exit40_16" function="internal">
        <lane id=":exit40_16_0" index="0" speed="14.51" length="8.57" shape="-18.56,-4492.79 -26.51,-4489.59"/>
    </edge>
    <edge id=":exit40_7" function="internal">
        <lane id=":exit40_7_0" index="0" speed="8.67" length="25.44" shape="-23.13,-4479.13 -16.87,-4486.26 -15.35,-4490.37 -18.57,-4491.48 -26.51,-4489.59"/>
    </edge>
    <edge id=":exit40_8" function="internal">
        <lane id=":exit40_8_0" index="0" speed="18.05" length="52.97" shape="-23.13,-4479.13 -15.97,-4485.66 -3.37,-4496.78 9.33,-4507.78 16.78,-4513.95"/>
    </edge>
    <edge id=":exit40_9" function="internal">
        <lane id=":exit40_9_0" index="0" speed="18.05" length="15.32" shape="-23.13,-4479.13 -11.91,-4488.57 -11.32,-4488.87"/>
    </edge>
    <edge id=":exit40_17" function="internal">
        <lane id=":exit40_17_0" index="0" speed="18.05" length="32.86" shape="-11.32,-4488.87 -1.00,-4494.14 9.61,-4495.85 19.91,-4493.68"/>
    </edge>
    <edge id=":exit40_10" function="internal">
        <lane id=":exit40_10_0" index="0" speed="8.59" length="23.31" shape="-10.37,-4471.31 -9.61,-4479.10 -11.10,-4482.63 -14.85,-4481.88 -20.87,-4476.87"/>
    </edge>
    <edge id=":exit40_11" function="internal">
        <lane id=":exit40_11_0" index="0" speed="11.63" length="32.80" shape="-10.37,-4471.31 -9.58,-4481.90 -12.00,-4488.47 -17.65,-4491.03 -26.51,-4489.59"/>
    </edge>
    <edge id=":exit40_12" function="internal">
        <lane id=":exit40_12_0" index="0" speed="20.83" length="50.82" shape="-10.37,-4471.31 -5.91,-4481.71 2.38,-4495.23 11.09,-4507.45 16.78,-4513.95"/>
    </edge>
    <edge id=":exit40_13" function="internal">
        <lane id=":exit40_13_0" index="0" speed="15.04" length="38.24" shape="-7.23,-4470.71 -3.90,-4483.49 1.13,-4492.14 8.77,-4495.82 15.21,-4494.58"/>
    </edge>
    <edge id=":exit40_18" function="internal">
        <lane id=":exit40_18_0" index="0" speed="15.04" length="4.79" shape="15.21,-4494.58 19.91,-4493.68"/>
    </edge>
    <edge id=":gapinge_0" function="internal">
        <lane id=":gapinge_0_0" index="0" speed="16.67" length="0.32" shape="1000.32,5201.60 1000.22,5201.60 1000.16,5201.60 1000.10,5201.61 1000.00,5201.63"/>
    </edge>
    <edge id=":gapinge_1" function="internal">
        <lane id=":gapinge_1_0" index="0" speed="16.67" length="0.95" shape="999.38,5198.49 999.65,5198.44 999.84,5198.41 1000.04,5198.40 1000.32,5198.40"/>
    </edge>
    <edge id=":grijpskerke_0" function="internal">
        <lane id=":grijpskerke_0_0" index="0" speed="10.60" length="24.85" shape="-3684.11,3911.90 -3690.73,3908.91 -3695.88,3909.23 -3699.56,3912.85 -3701.77,3919.77"/>
    </edge>
    <edge id=":grijpskerke_1" function="internal">
        <lane id=":grijpskerke_1_0" index="0" speed="16.67" length="37.02" shape="-3684.11,3911.90 -3715.75,3892.67"/>
    </edge>
    <edge id=":grijpskerke_2" function="internal">
        <lane id=":grijpskerke_2_0" index="0" speed="12.47" length="4.61" shape="-3684.11,3911.90 -3687.63,3908.92"/>
    </edge>
    <edge id=":grijpskerke_12" function="internal">
        <lane id=":grijpskerke_12_0" index="0" speed="12.47" length="27.38" shape="-3687.63,3908.92 -3691.14,3905.96 -3693.93,3899.67 -3692.41,3893.05 -3686.49,3886.11"/>
    </edge>
    <edge id=":grijpskerke_3" function="internal">
        <lane id=":grijpskerke_3_0" index="0" speed="11.21" length="25.69" shape="-3684.39,3888.53 -3689.12,3894.04 -3690.36,3899.33 -3688.12,3904.37 -3682.40,3909.19"/>
    </edge>
    <edge id=":grijpskerke_4" function="internal">
        <lane id=":grijpskerke_4_0" index="0" speed="16.67" length="35.89" shape="-3684.39,3888.53 -3688.58,3894.10 -3694.18,3903.53 -3699.23,3913.27 -3701.77,3919.77"/>
    </edge>
    <edge id=":grijpskerke_5" function="internal">
        <lane id=":grijpskerke_5_0" index="0" speed="16.67" length="34.01" shape="-3684.39,3888.53 -3692.13,3893.82 -3699.94,3896.28 -3707.81,3895.89 -3715.75,3892.67"/>
    </edge>
    <edge id=":grijpskerke_6" function="internal">
        <lane id=":grijpskerke_6_0" index="0" speed="16.67" length="30.00" shape="-3714.13,3889.90 -3707.18,3892.72 -3700.25,3893.02 -3693.36,3890.82 -3686.49,3886.11"/>
    </edge>
    <edge id=":grijpskerke_7" function="internal">
        <lane id=":grijpskerke_7_0" index="0" speed="16.67" length="37.13" shape="-3714.13,3889.90 -3682.40,3909.19"/>
    </edge>
    <edge id=":grijpskerke_8" function="internal">
        <lane id=":grijpskerke_8_0" index="0" speed="16.67" length="5.68" shape="-3714.13,3889.90 -3709.68,3893.43"/>
    </edge>
    <edge id=":grijpskerke_13" function="internal">
        <lane id=":grijpskerke_13_0" index="0" speed="16.67" length="28.92" shape="-3709.68,3893.43 -3707.40,3895.25 -3703.09,3902.01 -3701.22,3910.18 -3701.77,3919.77"/>
    </edge>
    <edge id=":grijpskerke_9" function="internal">
        <lane id=":grijpskerke_9_0" index="0" speed="16.67" length="30.70" shape="-3704.92,3919.23 -3704.41,3910.67 -3706.05,3903.39 -3709.83,3897.39 -3715.75,3892.67"/>
    </edge>
    <edge id=":grijpskerke_10" function="internal">
        <lane id=":grijpskerke_10_0" index="0" speed="16.67" length="38.03" shape="-3704.92,3919.23 -3702.21,3912.44 -3696.80,3902.06 -3690.84,3891.98 -3686.49,3886.11"/>
    </edge>
    <edge id=":grijpskerke_11" function="internal">
        <lane id=":grijpskerke_11_0" index="0" speed="11.78" length="30.91" shape="-3704.92,3919.23 -3702.06,3910.94 -3697.14,3906.41 -3690.49,3905.78 -3682.40,3909.19"/>
    </edge>
    <edge id=":kleverskerke_0" function="internal">
        <lane id=":kleverskerke_0_0" index="0" speed="16.67" length="1.73" shape="4401.60,1999.42 4401.59,1999.93 4401.56,2000.28 4401.47,2000.62 4401.29,2001.11"/>
    </edge>
    <edge id=":kleverskerke_1" function="internal">
        <lane id=":kleverskerke_1_0" index="0" speed="16.67" length="0.58" shape="4398.30,1999.98 4398.36,1999.82 4398.39,1999.71 4398.40,1999.59 4398.40,1999.42"/>
    </edge>
    <edge id=":koudekerke_0" function="internal">
        <lane id=":koudekerke_0_0" index="0" speed="17.30" length="30.67" shape="-4182.28,-1990.06 -4190.53,-1992.80 -4197.97,-1993.05 -4204.61,-1990.79 -4210.42,-1986.03"/>
    </edge>
    <edge id=":koudekerke_1" function="internal">
        <lane id=":koudekerke_1_0" index="0" speed="11.29" length="30.20" shape="-4182.28,-1990.06 -4189.23,-1994.95 -4192.05,-2000.91 -4190.66,-2007.36 -4184.99,-2013.70"/>
    </edge>
    <edge id=":koudekerke_2" function="internal">
        <lane id=":koudekerke_2_0" index="0" speed="10.20" length="24.45" shape="-4183.03,-2011.17 -4188.11,-2005.98 -4189.46,-2001.21 -4187.07,-1996.87 -4180.94,-1992.96"/>
    </edge>
    <edge id=":koudekerke_3" function="internal">
        <lane id=":koudekerke_3_0" index="0" speed="22.22" length="37.20" shape="-4183.03,-2011.17 -4188.50,-2006.47 -4196.95,-1998.84 -4205.29,-1991.09 -4210.42,-1986.03"/>
    </edge>
    <edge id=":koudekerke_4" function="internal">
        <lane id=":koudekerke_4_0" index="0" speed="22.22" length="37.76" shape="-4212.80,-1988.17 -4207.60,-1993.29 -4199.12,-2001.18 -4190.53,-2008.94 -4184.99,-2013.70"/>
    </edge>
    <edge id=":koudekerke_5" function="internal">
        <lane id=":koudekerke_5_0" index="0" speed="18.40" length="7.91" shape="-4212.80,-1988.17 -4206.70,-1993.19"/>
    </edge>
    <edge id=":koudekerke_6" function="internal">
        <lane id=":koudekerke_6_0" index="0" speed="18.40" length="26.86" shape="-4206.70,-1993.19 -4206.16,-1993.63 -4198.63,-1996.26 -4190.23,-1996.03 -4180.94,-1992.96"/>
    </edge>
    <edge id=":laurens_0" function="internal">
        <lane id=":laurens_0_0" index="0" speed="27.78" length="38.45" shape="-180.06,2891.52 -187.10,2897.91 -194.80,2906.61 -201.24,2915.11 -204.53,2920.90"/>
    </edge>
    <edge id=":laurens_1" function="internal">
        <lane id=":laurens_1_0" index="0" speed="12.38" length="2.06" shape="-181.93,2888.93 -183.80,2889.81"/>
    </edge>
    <edge id=":laurens_6" function="internal">
        <lane id=":laurens_6_0" index="0" speed="12.38" length="32.24" shape="-183.80,2889.81 -190.54,2893.01 -197.72,2892.21 -203.25,2886.96 -206.89,2877.72"/>
    </edge>
    <edge id=":laurens_2" function="internal">
        <lane id=":laurens_2_0" index="0" speed="10.59" length="24.84" shape="-203.77,2876.99 -201.15,2883.76 -197.26,2887.14 -192.10,2887.14 -185.68,2883.74"/>
    </edge>
    <edge id=":laurens_3" function="internal">
        <lane id=":laurens_3_0" index="0" speed="22.23" length="43.99" shape="-203.77,2876.99 -203.21,2885.23 -203.19,2898.97 -203.65,2912.70 -204.53,2920.90"/>
    </edge>
    <edge id=":laurens_4" function="internal">
        <lane id=":laurens_4_0" index="0" speed="22.23" length="42.35" shape="-207.59,2920.00 -206.72,2912.05 -206.28,2898.89 -206.31,2885.71 -206.89,2877.72"/>
    </edge>
    <edge id=":laurens_5" function="internal">
        <lane id=":laurens_5_0" index="0" speed="27.78" length="41.46" shape="-207.59,2920.00 -204.42,2913.54 -198.21,2903.56 -190.74,2893.39 -183.81,2886.33"/>
    </edge>
    <edge id=":meliskerke_0" function="internal">
        <lane id=":meliskerke_0_0" index="0" speed="16.67" length="38.49" shape="-7299.67,1821.26 -7298.83,1813.92 -7296.33,1802.31 -7293.19,1790.87 -7290.45,1784.04"/>
    </edge>
    <edge id=":meliskerke_1" function="internal">
        <lane id=":meliskerke_1_0" index="0" speed="10.52" length="8.91" shape="-7299.67,1821.26 -7298.71,1813.32 -7298.15,1812.61"/>
    </edge>
    <edge id=":meliskerke_6" function="internal">
        <lane id=":meliskerke_6_0" index="0" speed="10.52" length="19.91" shape="-7298.15,1812.61 -7294.70,1808.32 -7288.48,1806.81 -7280.88,1809.30"/>
    </edge>
    <edge id=":meliskerke_2" function="internal">
        <lane id=":meliskerke_2_0" index="0" speed="9.61" length="23.86" shape="-7282.49,1812.07 -7289.23,1809.20 -7293.81,1809.73 -7296.23,1813.66 -7296.49,1820.97"/>
    </edge>
    <edge id=":meliskerke_3" function="internal">
        <lane id=":meliskerke_3_0" index="0" speed="14.23" length="34.96" shape="-7282.49,1812.07 -7290.96,1806.09 -7295.26,1799.92 -7295.17,1792.81 -7290.45,1784.04"/>
    </edge>
    <edge id=":meliskerke_4" function="internal">
        <lane id=":meliskerke_4_0" index="0" speed="12.87" length="28.43" shape="-7287.85,1785.92 -7291.10,1792.47 -7291.02,1798.56 -7287.61,1804.17 -7280.88,1809.30"/>
    </edge>
    <edge id=":meliskerke_5" function="internal">
        <lane id=":meliskerke_5_0" index="0" speed="16.67" length="36.25" shape="-7287.85,1785.92 -7290.50,1792.40 -7293.44,1803.10 -7295.74,1813.97 -7296.49,1820.97"/>
    </edge>
    <edge id=":merge37e_0" function="internal">
        <lane id=":merge37e_0_0" index="0" speed="27.78" length="29.96" shape="6088.28,-642.49 6118.23,-640.78"/>
        <lane id=":merge37e_0_1" index="1" speed="27.78" length="29.96" shape="6088.14,-639.30 6118.01,-637.59"/>
    </edge>
    <edge id=":merge37w_0" function="internal">
        <lane id=":merge37w_0_0" index="0" speed="27.78" length="30.00" shape="4716.47,-687.84 4687.30,-694.84"/>
        <lane id=":merge37w_0_1" index="1" speed="27.78" length="30.00" shape="4717.21,-690.95 4688.04,-697.95"/>
    </edge>
    <edge id=":merge38e_0" function="internal">
        <lane id=":merge38e_0_0" index="0" speed="27.78" length="30.00" shape="3383.53,-1162.16 3412.70,-1155.16"/>
        <lane id=":merge38e_0_1" index="1" speed="27.78" length="30.00" shape="3382.79,-1159.05 3411.96,-1152.05"/>
    </edge>
    <edge id=":merge38w_0" function="internal">
        <lane id=":merge38w_0_0" index="0" speed="27.78" length="30.00" shape="2090.73,-1571.61 2065.89,-1588.43"/>
        <lane id=":merge38w_0_1" index="1" speed="27.78" length="30.00" shape="2092.52,-1574.26 2067.68,-1591.08"/>
    </edge>
    <edge id=":merge39e_0" function="internal">
        <lane id=":merge39e_0_0" index="0" speed="27.78" length="30.00" shape="1609.27,-2078.39 1634.11,-2061.57"/>
        <lane id=":merge39e_0_1" index="1" speed="27.78" length="30.00" shape="1607.48,-2075.74 1632.32,-2058.92"/>
    </edge>
    <edge id=":merge39w_0" function="internal">
        <lane id=":merge39w_0_0" index="0" speed="27.78" length="30.00" shape="638.11,-2986.39 625.21,-3013.48"/>
        <lane id=":merge39w_0_1" index="1" speed="27.78" length="30.00" shape="641.00,-2987.77 628.10,-3014.85"/>
    </edge>
    <edge id=":merge40e_0" function="internal">
        <lane id=":merge40e_0_0" index="0" speed="27.78" length="30.00" shape="361.89,-3913.61 374.79,-3886.52"/>
        <lane id=":merge40e_0_1" index="1" speed="27.78" length="30.00" shape="359.00,-3912.23 371.90,-3885.15"/>
    </edge>
    <edge id=":merge40w_0" function="internal">
        <lane id=":merge40w_0_0" index="0" speed="27.78" length="29.84" shape="-655.40,-4712.53 -682.39,-4725.43"/>
        <lane id=":merge40w_0_1" index="1" speed="27.78" length="29.84" shape="-654.09,-4715.45 -680.94,-4728.29"/>
    </edge>
    <edge id=":middelburg_0" function="internal">
        <lane id=":middelburg_0_0" index="0" speed="9.32" length="23.58" shape="336.36,-486.84 329.10,-488.21 324.94,-486.75 323.86,-482.47 325.86,-475.37"/>
    </edge>
    <edge id=":middelburg_1" function="internal">
        <lane id=":middelburg_1_0" index="0" speed="13.89" length="47.71" shape="336.36,-486.84 320.26,-490.75 307.56,-491.26 298.24,-488.35 292.30,-482.04"/>
    </edge>
    <edge id=":middelburg_2" function="internal">
        <lane id=":middelburg_2_0" index="0" speed="13.89" length="59.13" shape="336.36,-486.84 326.09,-489.69 307.80,-494.53 289.47,-499.24 279.12,-501.68"/>
    </edge>
    <edge id=":middelburg_3" function="internal">
        <lane id=":middelburg_3_0" index="0" speed="16.66" length="49.28" shape="336.36,-486.84 319.98,-493.34 309.27,-500.68 304.25,-508.87 304.90,-517.92"/>
    </edge>
    <edge id=":middelburg_4" function="internal">
        <lane id=":middelburg_4_0" index="0" speed="15.82" length="41.12" shape="310.90,-515.70 310.39,-508.22 314.62,-501.43 323.60,-495.32 337.32,-489.89"/>
    </edge>
    <edge id=":middelburg_5" function="internal">
        <lane id=":middelburg_5_0" index="0" speed="16.66" length="44.00" shape="310.90,-515.70 310.15,-508.06 312.49,-498.89 317.04,-487.74 322.91,-474.14"/>
        <lane id=":middelburg_5_1" index="1" speed="16.66" length="46.26" shape="307.90,-516.81 307.09,-508.95 309.35,-499.22 313.89,-487.31 319.95,-472.91"/>
    </edge>
    <edge id=":middelburg_7" function="internal">
        <lane id=":middelburg_7_0" index="0" speed="16.66" length="38.13" shape="307.90,-516.81 304.33,-508.04 299.68,-497.56 295.24,-488.01 292.30,-482.04"/>
    </edge>
    <edge id=":middelburg_8" function="internal">
        <lane id=":middelburg_8_0" index="0" speed="16.66" length="13.40" shape="307.90,-516.81 303.53,-508.89 300.17,-506.12"/>
    </edge>
    <edge id=":middelburg_17" function="internal">
        <lane id=":middelburg_17_0" index="0" speed="16.66" length="22.26" shape="300.17,-506.12 297.28,-503.73 289.14,-501.32 279.12,-501.68"/>
    </edge>
    <edge id=":middelburg_9" function="internal">
        <lane id=":middelburg_9_0" index="0" speed="15.49" length="28.97" shape="279.62,-504.84 287.05,-504.77 293.24,-507.11 298.19,-511.86 301.89,-519.02"/>
    </edge>
    <edge id=":middelburg_10" function="internal">
        <lane id=":middelburg_10_0" index="0" speed="13.89" length="59.61" shape="279.62,-504.84 290.05,-502.39 308.53,-497.64 326.99,-492.75 337.32,-489.89"/>
    </edge>
    <edge id=":middelburg_11" function="internal">
        <lane id=":middelburg_11_0" index="0" speed="13.89" length="52.27" shape="279.62,-504.84 291.41,-501.27 301.58,-494.56 310.11,-484.69 317.00,-471.68"/>
    </edge>
    <edge id=":middelburg_12" function="internal">
        <lane id=":middelburg_12_0" index="0" speed="12.35" length="32.42" shape="279.62,-504.84 288.59,-502.12 293.87,-497.39 295.19,-490.69 292.30,-482.04"/>
    </edge>
    <edge id=":middelburg_13" function="internal">
        <lane id=":middelburg_13_0" index="0" speed="11.14" length="26.19" shape="289.47,-483.53 291.85,-490.38 290.92,-495.69 286.67,-499.45 279.12,-501.68"/>
    </edge>
    <edge id=":middelburg_14" function="internal">
        <lane id=":middelburg_14_0" index="0" speed="16.66" length="37.61" shape="289.47,-483.53 291.91,-489.62 295.26,-499.42 298.82,-510.14 301.89,-519.02"/>
    </edge>
    <edge id=":middelburg_15" function="internal">
        <lane id=":middelburg_15_0" index="0" speed="13.89" length="2.64" shape="289.47,-483.53 291.25,-485.48"/>
    </edge>
    <edge id=":middelburg_16" function="internal">
        <lane id=":middelburg_16_0" index="0" speed="11.48" length="2.16" shape="289.47,-483.53 291.04,-485.02"/>
    </edge>
    <edge id=":middelburg_18" function="internal">
        <lane id=":middelburg_18_0" index="0" speed="13.89" length="49.50" shape="291.25,-485.48 296.11,-490.83 306.30,-494.32 320.04,-494.01 337.32,-489.89"/>
    </edge>
    <edge id=":middelburg_19" function="internal">
        <lane id=":middelburg_19_0" index="0" speed="11.48" length="34.00" shape="291.04,-485.02 295.53,-489.26 302.24,-487.47 308.71,-480.44 314.05,-470.45"/>
    </edge>
    <edge id=":nieuwland_0" function="internal">
        <lane id=":nieuwland_0_0" index="0" speed="22.22" length="33.56" shape="3415.82,-2604.05 3410.41,-2600.32 3402.93,-2593.45 3395.90,-2586.07 3391.85,-2580.80"/>
    </edge>
    <edge id=":nieuwland_1" function="internal">
        <lane id=":nieuwland_1_0" index="0" speed="22.22" length="37.16" shape="3415.82,-2604.05 3408.85,-2602.23 3397.72,-2599.88 3386.54,-2597.77 3379.41,-2596.68"/>
    </edge>
    <edge id=":nieuwland_2" function="internal">
        <lane id=":nieuwland_2_0" index="0" speed="22.22" length="36.32" shape="3379.15,-2599.87 3386.15,-2600.93 3397.04,-2602.98 3407.88,-2605.27 3414.72,-2607.06"/>
    </edge>
    <edge id=":nieuwland_3" function="internal">
        <lane id=":nieuwland_3_0" index="0" speed="10.82" length="2.75" shape="3379.15,-2599.87 3381.88,-2599.55"/>
    </edge>
    <edge id=":nieuwland_6" function="internal">
        <lane id=":nieuwland_6_0" index="0" speed="10.82" length="26.66" shape="3381.88,-2599.55 3387.30,-2598.92 3392.45,-2594.97 3394.12,-2588.70 3391.85,-2580.80"/>
    </edge>
    <edge id=":nieuwland_4" function="internal">
        <lane id=":nieuwland_4_0" index="0" speed="9.84" length="24.09" shape="3389.01,-2582.28 3391.50,-2589.14 3390.73,-2593.82 3386.70,-2596.34 3379.41,-2596.68"/>
    </edge>
    <edge id=":nieuwland_5" function="internal">
        <lane id=":nieuwland_5_0" index="0" speed="22.22" length="35.87" shape="3389.01,-2582.28 3393.34,-2587.78 3400.97,-2595.69 3409.05,-2603.09 3414.72,-2607.06"/>
    </edge>
    <edge id=":noordweg_0" function="internal">
        <lane id=":noordweg_0_0" index="0" speed="10.16" length="24.42" shape="-596.91,1220.13 -599.51,1213.34 -603.27,1210.14 -608.19,1210.54 -614.26,1214.54"/>
    </edge>
    <edge id=":noordweg_1" function="internal">
        <lane id=":noordweg_1_0" index="0" speed="19.45" length="40.89" shape="-596.91,1220.13 -599.26,1212.71 -603.50,1200.79 -607.95,1188.94 -610.92,1181.74"/>
    </edge>
    <edge id=":noordweg_2" function="internal">
        <lane id=":noordweg_2_0" index="0" speed="15.28" length="2.39" shape="-596.91,1220.13 -596.90,1217.75"/>
    </edge>
    <edge id=":noordweg_12" function="internal">
        <lane id=":noordweg_12_0" index="0" speed="15.28" length="37.75" shape="-596.90,1217.75 -596.87,1212.51 -595.50,1200.15 -593.48,1187.87 -591.49,1180.50"/>
    </edge>
    <edge id=":noordweg_3" function="internal">
        <lane id=":noordweg_3_0" index="0" speed="15.28" length="37.90" shape="-588.66,1182.00 -590.61,1189.02 -592.53,1200.53 -593.80,1212.12 -593.79,1219.40"/>
    </edge>
    <edge id=":noordweg_4" function="internal">
        <lane id=":noordweg_4_0" index="0" speed="15.28" length="41.45" shape="-588.66,1182.00 -593.12,1188.48 -600.92,1198.70 -609.00,1208.69 -614.26,1214.54"/>
    </edge>
    <edge id=":noordweg_5" function="internal">
        <lane id=":noordweg_5_0" index="0" speed="10.51" length="28.80" shape="-588.66,1182.00 -593.80,1188.12 -599.89,1190.11 -605.92,1187.98 -610.92,1181.74"/>
    </edge>
    <edge id=":noordweg_6" function="internal">
        <lane id=":noordweg_6_0" index="0" speed="9.61" length="23.86" shape="-608.06,1180.31 -603.99,1186.39 -599.87,1188.45 -595.70,1186.49 -591.49,1180.50"/>
    </edge>
    <edge id=":noordweg_7" function="internal">
        <lane id=":noordweg_7_0" index="0" speed="19.45" length="41.63" shape="-608.06,1180.31 -605.05,1187.62 -600.52,1199.71 -596.19,1211.87 -593.79,1219.40"/>
    </edge>
    <edge id=":noordweg_8" function="internal">
        <lane id=":noordweg_8_0" index="0" speed="18.44" length="10.68" shape="-608.06,1180.31 -604.68,1189.98 -604.68,1190.41"/>
    </edge>
    <edge id=":noordweg_13" function="internal">
        <lane id=":noordweg_13_0" index="0" speed="18.44" length="27.16" shape="-604.68,1190.41 -604.59,1198.91 -607.78,1207.10 -614.26,1214.54"/>
    </edge>
    <edge id=":noordweg_9" function="internal">
        <lane id=":noordweg_9_0" index="0" speed="17.39" length="33.58" shape="-616.36,1212.13 -610.63,1205.53 -607.81,1198.27 -607.91,1190.34 -610.92,1181.74"/>
    </edge>
    <edge id=":noordweg_10" function="internal">
        <lane id=":noordweg_10_0" index="0" speed="15.28" length="40.28" shape="-616.36,1212.13 -611.21,1206.42 -603.39,1196.74 -595.83,1186.84 -591.49,1180.50"/>
    </edge>
    <edge id=":noordweg_11" function="internal">
        <lane id=":noordweg_11_0" index="0" speed="11.24" length="30.13" shape="-616.36,1212.13 -609.07,1207.81 -602.48,1207.71 -597.19,1211.64 -593.79,1219.40"/>
    </edge>
    <edge id=":off37e_0" function="internal">
        <lane id=":off37e_0_0" index="0" speed="23.61" length="57.13" shape="4881.05,-802.17 4892.66,-800.83 4909.47,-800.15 4926.33,-799.83 4938.09,-799.59"/>
        <lane id=":off37e_0_1" index="1" speed="23.61" length="57.23" shape="4881.05,-802.17 4892.64,-800.33 4909.41,-798.55 4926.22,-797.13 4937.96,-796.40"/>
    </edge>
    <edge id=":off37e_2" function="internal">
        <lane id=":off37e_2_0" index="0" speed="27.78" length="57.44" shape="4881.05,-802.17 4937.63,-793.04"/>
        <lane id=":off37e_2_1" index="1" speed="27.78" length="57.44" shape="4880.30,-799.05 4937.13,-789.88"/>
    </edge>
    <edge id=":off37w_0" function="internal">
        <lane id=":off37w_0_0" index="0" speed="23.61" length="25.91" shape="5947.94,-499.14 5941.12,-498.91 5935.10,-498.00 5929.11,-496.76 5922.34,-495.51"/>
        <lane id=":off37w_0_1" index="1" speed="23.61" length="26.13" shape="5947.94,-499.14 5941.04,-499.40 5934.86,-499.59 5928.70,-499.43 5921.86,-498.68"/>
    </edge>
    <edge id=":off37w_2" function="internal">
        <lane id=":off37w_2_0" index="0" speed="27.78" length="26.17" shape="5947.94,-499.14 5941.04,-499.57 5934.85,-500.33 5928.68,-501.28 5921.81,-502.26"/>
        <lane id=":off37w_2_1" index="1" speed="27.78" length="26.17" shape="5948.03,-502.34 5941.18,-502.77 5935.10,-503.52 5929.03,-504.46 5922.22,-505.44"/>
    </edge>
    <edge id=":off38e_0" function="internal">
        <lane id=":off38e_0_0" index="0" speed="27.78" length="1.24" shape="2285.82,-1620.56 2286.12,-1620.36 2286.34,-1620.22 2286.56,-1620.10 2286.88,-1619.94"/>
    </edge>
    <edge id=":off38e_1" function="internal">
        <lane id=":off38e_1_0" index="0" speed="23.61" length="2.38" shape="2285.82,-1620.56 2286.12,-1620.36 2286.34,-1620.24 2286.57,-1620.13 2286.90,-1619.99"/>
        <lane id=":off38e_1_1" index="1" speed="23.61" length="2.38" shape="2285.82,-1620.56 2285.66,-1617.04"/>
    </edge>
    <edge id=":off38e_3" function="internal">
        <lane id=":off38e_3_0" index="0" speed="27.78" length="1.87" shape="2284.03,-1617.91 2284.49,-1617.61 2284.81,-1617.41 2285.14,-1617.23 2285.64,-1616.99"/>
    </edge>
    <edge id=":off38w_0" function="internal">
        <lane id=":off38w_0_0" index="0" speed="23.61" length="21.49" shape="3218.95,-1047.83 3212.91,-1048.95 3208.36,-1049.15 3203.76,-1048.98 3197.57,-1049.00"/>
        <lane id=":off38w_0_1" index="1" speed="23.61" length="21.76" shape="3218.95,-1047.83 3212.93,-1049.45 3208.43,-1050.75 3203.87,-1051.68 3197.70,-1052.20"/>
    </edge>
    <edge id=":off38w_2" function="internal">
        <lane id=":off38w_2_0" index="0" speed="27.78" length="21.76" shape="3218.95,-1047.83 3212.95,-1049.53 3208.54,-1051.27 3204.21,-1053.28 3198.48,-1055.79"/>
        <lane id=":off38w_2_1" index="1" speed="27.78" length="21.76" shape="3219.70,-1050.95 3213.77,-1052.62 3209.52,-1054.31 3205.35,-1056.26 3199.69,-1058.75"/>
    </edge>
    <edge id=":off39e_0" function="internal">
        <lane id=":off39e_0_0" index="0" speed="27.78" length="3.67" shape="830.31,-2931.21 830.79,-2930.23 831.15,-2929.57 831.57,-2928.96 832.24,-2928.10"/>
    </edge>
    <edge id=":off39e_1" function="internal">
        <lane id=":off39e_1_0" index="0" speed="23.61" length="4.41" shape="830.31,-2931.21 830.79,-2930.22 831.14,-2929.57 831.55,-2928.94 832.19,-2928.06"/>
        <lane id=":off39e_1_1" index="1" speed="23.61" length="4.41" shape="830.31,-2931.21 829.67,-2926.09"/>
    </edge>
    <edge id=":off39e_3" function="internal">
        <lane id=":off39e_3_0" index="0" speed="27.78" length="4.37" shape="827.42,-2929.83 827.99,-2928.66 828.42,-2927.88 828.93,-2927.15 829.72,-2926.12"/>
    </edge>
    <edge id=":off39w_0" function="internal">
        <lane id=":off39w_0_0" index="0" speed="23.61" length="17.74" shape="1414.55,-2029.18 1410.08,-2031.89 1406.76,-2033.27 1403.28,-2034.37 1398.34,-2036.21"/>
        <lane id=":off39w_0_1" index="1" speed="23.61" length="18.07" shape="1414.55,-2029.18 1410.24,-2032.38 1407.38,-2034.76 1404.37,-2036.84 1399.58,-2039.16"/>
    </edge>
    <edge id=":off39w_2" function="internal">
        <lane id=":off39w_2_0" index="0" speed="27.78" length="18.04" shape="1414.55,-2029.18 1410.23,-2032.45 1407.64,-2035.13 1405.30,-2038.10 1401.73,-2042.25"/>
        <lane id=":off39w_2_1" index="1" speed="27.78" length="18.04" shape="1416.35,-2031.83 1412.20,-2034.98 1409.73,-2037.57 1407.50,-2040.44 1404.07,-2044.43"/>
    </edge>
    <edge id=":off40e_0" function="internal">
        <lane id=":off40e_0_0" index="0" speed="23.61" length="16.01" shape="-472.61,-4795.01 -468.21,-4793.45 -465.08,-4792.72 -461.89,-4792.21 -457.28,-4791.29"/>
        <lane id=":off40e_0_1" index="1" speed="23.61" length="16.01" shape="-472.61,-4795.01 -468.27,-4792.94 -465.44,-4791.15 -462.55,-4789.59 -458.00,-4788.17"/>
    </edge>
    <edge id=":off40e_2" function="internal">
        <lane id=":off40e_2_0" index="0" speed="27.78" length="16.63" shape="-472.61,-4795.01 -468.25,-4792.89 -465.63,-4790.78 -463.29,-4788.22 -459.75,-4784.76"/>
        <lane id=":off40e_2_1" index="1" speed="27.78" length="15.55" shape="-473.80,-4792.04 -469.73,-4790.04 -467.32,-4788.03 -465.16,-4785.61 -461.86,-4782.36"/>
    </edge>
    <edge id=":off40w_0" function="internal">
        <lane id=":off40w_0_0" index="0" speed="27.78" length="71.54" shape="170.01,-3968.12 161.73,-3979.25 147.22,-3995.48 132.26,-4011.41 122.63,-4021.63"/>
    </edge>
    <edge id=":off40w_1" function="internal">
        <lane id=":off40w_1_0" index="0" speed="23.61" length="71.76" shape="170.01,-3968.12 162.41,-3979.83 149.45,-3997.40 136.17,-4014.79 127.64,-4025.94"/>
        <lane id=":off40w_1_1" index="1" speed="23.61" length="71.76" shape="170.01,-3968.12 162.81,-3980.13 150.73,-3998.36 138.34,-4016.40 130.21,-4027.85"/>
    </edge>
    <edge id=":off40w_3" function="internal">
        <lane id=":off40w_3_0" index="0" speed="27.78" length="6.96" shape="172.90,-3969.50 168.75,-3975.08"/>
    </edge>
    <edge id=":off40w_4" function="internal">
        <lane id=":off40w_4_0" index="0" speed="27.78" length="65.50" shape="168.75,-3975.08 164.54,-3980.74 149.85,-3997.24 134.71,-4013.43 125.01,-4023.78"/>
    </edge>
    <edge id=":on37e_0" function="internal">
        <lane id=":on37e_0_0" index="0" speed="25.00" length="33.98" shape="5743.54,-668.69 5748.59,-666.92 5756.12,-664.25 5765.56,-661.68 5776.32,-660.25"/>
    </edge>
    <edge id=":on37e_1" function="internal">
        <lane id=":on37e_1_0" index="0" speed="27.78" length="34.64" shape="5742.83,-665.40 5750.10,-663.53 5757.59,-660.90 5766.03,-658.44 5776.17,-657.06"/>
        <lane id=":on37e_1_1" index="1" speed="27.78" length="34.64" shape="5742.33,-662.24 5749.66,-660.37 5757.26,-657.72 5765.83,-655.24 5776.02,-653.86"/>
    </edge>
    <edge id=":on37w_0" function="internal">
        <lane id=":on37w_0_0" index="0" speed="25.00" length="13.05" shape="5022.31,-610.81 5019.34,-612.06 5016.72,-612.78 5013.76,-613.37 5009.76,-614.24"/>
    </edge>
    <edge id=":on37w_1" function="internal">
        <lane id=":on37w_1_0" index="0" speed="27.78" length="4.26" shape="5014.65,-618.64 5013.39,-618.48 5012.56,-617.91 5011.74,-617.37 5010.51,-617.35"/>
        <lane id=":on37w_1_1" index="1" speed="27.78" length="4.26" shape="5015.06,-621.81 5011.25,-620.46"/>
    </edge>
    <edge id=":on38e_0" function="internal">
        <lane id=":on38e_0_0" index="0" speed="25.00" length="3.66" shape="3077.71,-1239.18 3078.68,-1238.71 3079.37,-1238.42 3080.08,-1238.21 3081.14,-1237.95"/>
    </edge>
    <edge id=":on38e_1" function="internal">
        <lane id=":on38e_1_0" index="0" speed="27.78" length="7.26" shape="3078.94,-1241.76 3080.39,-1234.84"/>
        <lane id=":on38e_1_1" index="1" speed="27.78" length="7.26" shape="3077.56,-1238.88 3079.64,-1231.72"/>
    </edge>
    <edge id=":on38w_0" function="internal">
        <lane id=":on38w_0_0" index="0" speed="25.00" length="5.10" shape="2339.65,-1402.44 2338.49,-1402.97 2337.39,-1402.54 2336.23,-1402.04 2334.88,-1402.35"/>
    </edge>
    <edge id=":on38w_1" function="internal">
        <lane id=":on38w_1_0" index="0" speed="27.78" length="4.89" shape="2341.80,-1405.59 2336.68,-1405.00"/>
        <lane id=":on38w_1_1" index="1" speed="27.78" length="4.89" shape="2343.01,-1408.55 2338.47,-1407.65"/>
    </edge>
    <edge id=":on39e_0" function="internal">
        <lane id=":on39e_0_0" index="0" speed="27.78" length="29.98" shape="1352.07,-2265.89 1355.50,-2259.94 1357.93,-2253.91 1361.46,-2247.82 1368.18,-2241.70"/>
        <lane id=":on39e_0_1" index="1" speed="27.78" length="29.98" shape="1349.55,-2263.92 1353.04,-2257.90 1355.63,-2251.69 1359.39,-2245.38 1366.39,-2239.06"/>
    </edge>
    <edge id=":on39e_2" function="internal">
        <lane id=":on39e_2_0" index="0" speed="25.00" length="28.85" shape="1346.96,-2261.69 1350.33,-2258.58 1355.29,-2254.69 1361.84,-2249.96 1369.98,-2244.35"/>
    </edge>
    <edge id=":on39w_0" function="internal">
        <lane id=":on39w_0_0" index="0" speed="25.00" length="15.84" shape="766.63,-2716.63 765.14,-2719.63 762.70,-2722.02 759.83,-2724.81 757.06,-2729.06"/>
    </edge>
    <edge id=":on39w_1" function="internal">
        <lane id=":on39w_1_0" index="0" speed="27.78" length="15.35" shape="770.13,-2718.48 766.75,-2721.77 764.30,-2723.95 762.21,-2726.38 759.95,-2730.43"/>
        <lane id=":on39w_1_1" index="1" speed="27.78" length="15.35" shape="772.46,-2720.66 769.29,-2723.74 766.96,-2725.76 764.97,-2728.02 762.84,-2731.81"/>
    </edge>
    <edge id=":on40e_0" function="internal">
        <lane id=":on40e_0_0" index="0" speed="25.00" length="14.28" shape="233.77,-4181.61 235.24,-4178.78 237.64,-4176.83 240.38,-4174.60 242.94,-4170.94"/>
    </edge>
    <edge id=":on40e_1" function="internal">
        <lane id=":on40e_1_0" index="0" speed="27.78" length="13.52" shape="230.27,-4179.53 233.59,-4176.92 236.00,-4175.18 237.99,-4173.13 240.05,-4169.57"/>
        <lane id=":on40e_1_1" index="1" speed="27.78" length="13.52" shape="228.16,-4177.12 231.20,-4174.77 233.43,-4173.24 235.27,-4171.41 237.16,-4168.19"/>
    </edge>
    <edge id=":on40w_0" function="internal">
        <lane id=":on40w_0_0" index="0" speed="27.78" length="16.39" shape="-383.33,-4582.13 -385.94,-4586.02 -387.19,-4589.26 -388.78,-4592.03 -392.44,-4594.49"/>
        <lane id=":on40w_0_1" index="1" speed="27.78" length="16.39" shape="-380.96,-4584.27 -383.83,-4588.45 -385.29,-4591.87 -387.12,-4594.78 -391.13,-4597.41"/>
    </edge>
    <edge id=":on40w_2" function="internal">
        <lane id=":on40w_2_0" index="0" speed="25.00" length="16.09" shape="-378.40,-4587.07 -381.46,-4588.58 -384.84,-4589.22 -388.83,-4589.90 -393.75,-4591.57"/>
    </edge>
    <edge id=":oostkapelle_0" function="internal">
        <lane id=":oostkapelle_0_0" index="0" speed="22.22" length="38.89" shape="-4280.26,7391.06 -4287.32,7393.50 -4298.94,7396.50 -4310.67,7398.95 -4318.06,7399.76"/>
    </edge>
    <edge id=":oostkapelle_1" function="internal">
        <lane id=":oostkapelle_1_0" index="0" speed="10.26" length="7.81" shape="-4280.26,7391.06 -4287.78,7393.19"/>
    </edge>
    <edge id=":oostkapelle_6" function="internal">
        <lane id=":oostkapelle_6_0" index="0" speed="10.26" length="20.46" shape="-4287.78,7393.19 -4293.83,7391.37 -4297.51,7386.23 -4297.93,7378.43"/>
    </edge>
    <edge id=":oostkapelle_2" function="internal">
        <lane id=":oostkapelle_2_0" index="0" speed="9.43" length="23.68" shape="-4294.77,7378.97 -4295.12,7386.32 -4293.07,7390.31 -4288.63,7390.95 -4281.79,7388.25"/>
    </edge>
    <edge id=":oostkapelle_3" function="internal">
        <lane id=":oostkapelle_3_0" index="0" speed="15.61" length="35.02" shape="-4294.77,7378.97 -4297.69,7388.81 -4302.55,7395.55 -4309.34,7399.20 -4318.06,7399.76"/>
    </edge>
    <edge id=":oostkapelle_4" function="internal">
        <lane id=":oostkapelle_4_0" index="0" speed="14.50" length="30.12" shape="-4317.73,7396.57 -4310.34,7396.07 -4304.58,7392.88 -4300.44,7387.00 -4297.93,7378.43"/>
    </edge>
    <edge id=":oostkapelle_5" function="internal">
        <lane id=":oostkapelle_5_0" index="0" speed="22.22" length="37.00" shape="-4317.73,7396.57 -4310.64,7395.82 -4299.54,7393.50 -4288.56,7390.63 -4281.79,7388.25"/>
    </edge>
    <edge id=":ritthem_0" function="internal">
        <lane id=":ritthem_0_0" index="0" speed="22.22" length="36.73" shape="1414.42,-5491.00 1406.93,-5493.23 1398.72,-5492.79 1389.80,-5489.66 1380.17,-5483.87"/>
    </edge>
    <edge id=":ritthem_1" function="internal">
        <lane id=":ritthem_1_0" index="0" speed="19.45" length="40.50" shape="1414.42,-5491.00 1407.01,-5493.00 1394.68,-5495.22 1382.25,-5496.99 1374.54,-5497.65"/>
    </edge>
    <edge id=":ritthem_2" function="internal">
        <lane id=":ritthem_2_0" index="0" speed="19.45" length="42.06" shape="1374.45,-5500.85 1382.40,-5500.13 1395.35,-5498.25 1408.20,-5495.92 1415.86,-5493.86"/>
    </edge>
    <edge id=":ritthem_3" function="internal">
        <lane id=":ritthem_3_0" index="0" speed="8.73" length="24.19" shape="1374.45,-5500.85 1380.68,-5499.13 1384.08,-5494.64 1384.09,-5489.00 1380.17,-5483.87"/>
    </edge>
    <edge id=":ritthem_4" function="internal">
        <lane id=":ritthem_4_0" index="0" speed="8.58" length="23.32" shape="1378.31,-5486.47 1384.25,-5491.59 1385.61,-5495.15 1382.37,-5497.18 1374.54,-5497.65"/>
    </edge>
    <edge id=":ritthem_5" function="internal">
        <lane id=":ritthem_5_0" index="0" speed="22.22" length="40.20" shape="1378.31,-5486.47 1388.73,-5492.70 1398.47,-5496.01 1407.51,-5496.40 1415.86,-5493.86"/>
    </edge>
    <edge id=":serooskerke_0" function="internal">
        <lane id=":serooskerke_0_0" index="0" speed="14.20" length="30.03" shape="-991.43,5617.60 -996.47,5611.41 -1002.45,5608.27 -1009.35,5608.20 -1017.19,5611.20"/>
    </edge>
    <edge id=":serooskerke_1" function="internal">
        <lane id=":serooskerke_1_0" index="0" speed="22.23" length="38.16" shape="-991.43,5617.60 -996.09,5611.92 -1004.16,5603.42 -1012.56,5595.22 -1018.16,5590.46"/>
    </edge>
    <edge id=":serooskerke_2" function="internal">
        <lane id=":serooskerke_2_0" index="0" speed="27.78" length="38.88" shape="-991.43,5617.60 -995.56,5608.74 -997.66,5599.53 -997.73,5589.97 -995.77,5580.08"/>
    </edge>
    <edge id=":serooskerke_3" function="internal">
        <lane id=":serooskerke_3_0" index="0" speed="12.22" length="9.02" shape="-991.43,5617.60 -994.73,5609.21"/>
    </edge>
    <edge id=":serooskerke_20" function="internal">
        <lane id=":serooskerke_20_0" index="0" speed="12.22" length="22.88" shape="-994.73,5609.21 -993.88,5602.48 -989.04,5597.52 -980.40,5594.45"/>
    </edge>
    <edge id=":serooskerke_4" function="internal">
        <lane id=":serooskerke_4_0" index="0" speed="11.01" length="25.69" shape="-979.77,5597.59 -986.97,5600.06 -990.85,5603.95 -991.42,5609.26 -988.67,5615.97"/>
    </edge>
    <edge id=":serooskerke_5" function="internal">
        <lane id=":serooskerke_5_0" index="0" speed="19.45" length="39.84" shape="-979.77,5597.59 -987.07,5599.79 -998.67,5603.86 -1010.18,5608.20 -1017.19,5611.20"/>
    </edge>
    <edge id=":serooskerke_6" function="internal">
        <lane id=":serooskerke_6_0" index="0" speed="16.67" length="2.22" shape="-979.77,5597.59 -981.99,5597.49"/>
    </edge>
    <edge id=":serooskerke_7" function="internal">
        <lane id=":serooskerke_7_0" index="0" speed="11.24" length="2.61" shape="-979.77,5597.59 -982.39,5597.63"/>
    </edge>
    <edge id=":serooskerke_21" function="internal">
        <lane id=":serooskerke_21_0" index="0" speed="16.67" length="36.98" shape="-981.99,5597.49 -987.25,5597.26 -999.22,5595.39 -1011.07,5592.83 -1018.16,5590.46"/>
    </edge>
    <edge id=":serooskerke_22" function="internal">
        <lane id=":serooskerke_22_0" index="0" speed="11.24" length="27.51" shape="-982.39,5597.63 -988.25,5597.72 -994.02,5594.54 -996.66,5588.50 -995.77,5580.08"/>
    </edge>
    <edge id=":serooskerke_8" function="internal">
        <lane id=":serooskerke_8_0" index="0" speed="10.16" length="24.42" shape="-992.70,5580.98 -993.81,5588.17 -992.13,5592.81 -987.66,5594.91 -980.40,5594.45"/>
    </edge>
    <edge id=":serooskerke_9" function="internal">
        <lane id=":serooskerke_9_0" index="0" speed="27.78" length="36.24" shape="-992.70,5580.98 -994.53,5590.22 -994.48,5599.13 -992.52,5607.72 -988.67,5615.97"/>
    </edge>
    <edge id=":serooskerke_10" function="internal">
        <lane id=":serooskerke_10_0" index="0" speed="25.00" length="2.21" shape="-992.70,5580.98 -993.83,5582.89"/>
    </edge>
    <edge id=":serooskerke_11" function="internal">
        <lane id=":serooskerke_11_0" index="0" speed="12.85" length="3.07" shape="-992.70,5580.98 -993.98,5583.78"/>
    </edge>
    <edge id=":serooskerke_23" function="internal">
        <lane id=":serooskerke_23_0" index="0" speed="25.00" length="36.85" shape="-993.83,5582.89 -996.51,5587.39 -1003.83,5596.99 -1011.71,5606.14 -1017.19,5611.20"/>
    </edge>
    <edge id=":serooskerke_24" function="internal">
        <lane id=":serooskerke_24_0" index="0" speed="12.85" length="30.41" shape="-993.98,5583.78 -996.69,5589.70 -1002.25,5594.16 -1009.40,5594.40 -1018.16,5590.46"/>
    </edge>
    <edge id=":serooskerke_12" function="internal">
        <lane id=":serooskerke_12_0" index="0" speed="11.60" length="27.14" shape="-1016.46,5587.75 -1009.34,5590.93 -1003.52,5590.72 -999.00,5587.10 -995.77,5580.08"/>
    </edge>
    <edge id=":serooskerke_13" function="internal">
        <lane id=":serooskerke_13_0" index="0" speed="16.67" length="36.84" shape="-1016.46,5587.75 -1009.73,5590.06 -998.68,5592.47 -987.51,5594.19 -980.40,5594.45"/>
    </edge>
    <edge id=":serooskerke_14" function="internal">
        <lane id=":serooskerke_14_0" index="0" speed="22.23" length="39.66" shape="-1016.46,5587.75 -1010.69,5592.68 -1001.93,5601.25 -993.50,5610.12 -988.67,5615.97"/>
    </edge>
    <edge id=":serooskerke_15" function="internal">
        <lane id=":serooskerke_15_0" index="0" speed="11.11" length="29.91" shape="-1016.46,5587.75 -1010.31,5593.46 -1008.40,5599.74 -1010.70,5605.88 -1017.19,5611.20"/>
    </edge>
    <edge id=":serooskerke_16" function="internal">
        <lane id=":serooskerke_16_0" index="0" speed="10.06" length="24.31" shape="-1018.72,5608.39 -1012.85,5604.09 -1010.80,5599.66 -1012.57,5595.12 -1018.16,5590.46"/>
    </edge>
    <edge id=":serooskerke_17" function="internal">
        <lane id=":serooskerke_17_0" index="0" speed="25.00" length="36.63" shape="-1018.72,5608.39 -1013.48,5603.63 -1006.13,5595.13 -999.33,5586.19 -995.77,5580.08"/>
    </edge>
    <edge id=":serooskerke_18" function="internal">
        <lane id=":serooskerke_18_0" index="0" speed="19.45" length="40.80" shape="-1018.72,5608.39 -1011.57,5605.34 -999.75,5600.89 -987.84,5596.70 -980.40,5594.45"/>
    </edge>
    <edge id=":serooskerke_19" function="internal">
        <lane id=":serooskerke_19_0" index="0" speed="15.32" length="10.60" shape="-1018.72,5608.39 -1009.60,5604.91 -1008.76,5604.92"/>
    </edge>
    <edge id=":serooskerke_25" function="internal">
        <lane id=":serooskerke_25_0" index="0" speed="15.32" length="24.46" shape="-1008.76,5604.92 -1001.55,5605.02 -994.58,5608.70 -988.67,5615.97"/>
    </edge>
    <edge id=":sloe_0" function="internal">
        <lane id=":sloe_0_0" index="0" speed="18.20" length="28.49" shape="5616.52,-3400.45 5609.78,-3397.22 5604.80,-3392.63 5601.58,-3386.67 5600.13,-3379.34"/>
    </edge>
    <edge id=":sloe_1" function="internal">
        <lane id=":sloe_1_0" index="0" speed="25.00" length="38.29" shape="5616.52,-3400.45 5579.46,-3390.83"/>
    </edge>
    <edge id=":sloe_2" function="internal">
        <lane id=":sloe_2_0" index="0" speed="25.00" length="5.10" shape="5615.51,-3403.48 5610.50,-3402.48"/>
    </edge>
    <edge id=":sloe_13" function="internal">
        <lane id=":sloe_13_0" index="0" speed="25.00" length="32.47" shape="5610.50,-3402.48 5607.38,-3401.85 5598.62,-3402.16 5589.23,-3404.41 5579.21,-3408.60"/>
    </edge>
    <edge id=":sloe_3" function="internal">
        <lane id=":sloe_3_0" index="0" speed="25.00" length="33.29" shape="5580.64,-3411.47 5586.33,-3409.78 5595.18,-3408.49 5604.98,-3408.20 5613.48,-3409.55"/>
    </edge>
    <edge id=":sloe_4" function="internal">
        <lane id=":sloe_4_0" index="0" speed="21.52" length="40.06" shape="5580.64,-3411.47 5589.75,-3405.52 5596.03,-3398.18 5599.49,-3389.45 5600.13,-3379.34"/>
    </edge>
    <edge id=":sloe_5" function="internal">
        <lane id=":sloe_5_0" index="0" speed="9.81" length="5.34" shape="5580.64,-3411.47 5584.71,-3408.00"/>
    </edge>
    <edge id=":sloe_14" function="internal">
        <lane id=":sloe_14_0" index="0" speed="9.81" length="21.87" shape="5584.71,-3408.00 5586.31,-3406.63 5587.95,-3400.69 5585.64,-3394.99 5579.46,-3390.83"/>
    </edge>
    <edge id=":sloe_6" function="internal">
        <lane id=":sloe_6_0" index="0" speed="9.13" length="23.42" shape="5578.36,-3393.84 5585.01,-3397.16 5587.37,-3400.73 5585.44,-3404.54 5579.21,-3408.60"/>
    </edge>
    <edge id=":sloe_7" function="internal">
        <lane id=":sloe_7_0" index="0" speed="25.00" length="38.38" shape="5578.36,-3393.84 5613.48,-3409.55"/>
        <lane id=":sloe_7_1" index="1" speed="25.00" length="38.38" shape="5578.36,-3393.84 5614.49,-3406.52"/>
    </edge>
    <edge id=":sloe_9" function="internal">
        <lane id=":sloe_9_0" index="0" speed="12.02" length="9.63" shape="5578.36,-3393.84 5587.67,-3395.70 5587.81,-3395.67"/>
    </edge>
    <edge id=":sloe_15" function="internal">
        <lane id=":sloe_15_0" index="0" speed="12.02" length="23.28" shape="5587.81,-3395.67 5594.75,-3393.88 5599.08,-3388.41 5600.13,-3379.34"/>
    </edge>
    <edge id=":sloe_10" function="internal">
        <lane id=":sloe_10_0" index="0" speed="10.92" length="26.98" shape="5596.94,-3379.56 5596.33,-3387.05 5593.21,-3391.42 5587.59,-3392.68 5579.46,-3390.83"/>
    </edge>
    <edge id=":sloe_11" function="internal">
        <lane id=":sloe_11_0" index="0" speed="20.49" length="36.27" shape="5596.94,-3379.56 5596.35,-3388.69 5593.20,-3396.57 5587.49,-3403.21 5579.21,-3408.60"/>
    </edge>
    <edge id=":sloe_12" function="internal">
        <lane id=":sloe_12_0" index="0" speed="19.92" length="3.02" shape="5596.94,-3379.56 5597.45,-3382.54"/>
    </edge>
    <edge id=":sloe_16" function="internal">
        <lane id=":sloe_16_0" index="0" speed="19.92" length="31.21" shape="5597.45,-3382.54 5598.61,-3389.36 5602.10,-3397.11 5607.39,-3402.83 5614.49,-3406.52"/>
    </edge>
    <edge id=":souburg_0" function="internal">
        <lane id=":souburg_0_0" index="0" speed="15.28" length="32.14" shape="-884.79,-3588.50 -890.72,-3590.93 -900.02,-3593.64 -909.46,-3595.72 -915.81,-3596.28"/>
    </edge>
    <edge id=":souburg_1" function="internal">
        <lane id=":souburg_1_0" index="0" speed="12.87" length="2.24" shape="-884.79,-3588.50 -886.51,-3589.93"/>
    </edge>
    <edge id=":souburg_6" function="internal">
        <lane id=":souburg_6_0" index="0" speed="12.87" length="29.83" shape="-886.51,-3589.93 -891.89,-3594.41 -894.73,-3600.59 -893.32,-3607.24 -887.69,-3614.57"/>
    </edge>
    <edge id=":souburg_2" function="internal">
        <lane id=":souburg_2_0" index="0" speed="11.55" length="25.68" shape="-885.43,-3612.31 -889.79,-3606.48 -890.85,-3601.02 -888.62,-3595.93 -883.08,-3591.21"/>
    </edge>
    <edge id=":souburg_3" function="internal">
        <lane id=":souburg_3_0" index="0" speed="13.89" length="34.47" shape="-885.43,-3612.31 -890.97,-3608.40 -900.09,-3603.21 -909.47,-3598.56 -915.81,-3596.28"/>
    </edge>
    <edge id=":souburg_4" function="internal">
        <lane id=":souburg_4_0" index="0" speed="13.89" length="32.43" shape="-916.23,-3599.45 -910.18,-3601.59 -901.43,-3605.93 -892.95,-3610.81 -887.69,-3614.57"/>
    </edge>
    <edge id=":souburg_5" function="internal">
        <lane id=":souburg_5_0" index="0" speed="15.28" length="34.31" shape="-916.23,-3599.45 -909.55,-3598.82 -899.38,-3596.58 -889.35,-3593.71 -883.08,-3591.21"/>
    </edge>
    <edge id=":stromenwijk_0" function="internal">
        <lane id=":stromenwijk_0_0" index="0" speed="22.22" length="40.00" shape="-1591.94,-780.31 -1596.76,-786.20 -1605.51,-794.96 -1614.69,-803.28 -1620.80,-807.84"/>
    </edge>
    <edge id=":stromenwijk_1" function="internal">
        <lane id=":stromenwijk_1_0" index="0" speed="22.22" length="43.51" shape="-1591.94,-780.31 -1595.20,-787.83 -1600.28,-800.40 -1605.23,-813.01 -1608.05,-820.72"/>
    </edge>
    <edge id=":stromenwijk_2" function="internal">
        <lane id=":stromenwijk_2_0" index="0" speed="10.51" length="4.55" shape="-1591.94,-780.31 -1593.08,-784.71"/>
    </edge>
    <edge id=":stromenwijk_12" function="internal">
        <lane id=":stromenwijk_12_0" index="0" speed="10.51" length="24.25" shape="-1593.08,-784.71 -1593.94,-788.05 -1592.02,-794.16 -1586.78,-797.83 -1578.79,-798.27"/>
    </edge>
    <edge id=":stromenwijk_3" function="internal">
        <lane id=":stromenwijk_3_0" index="0" speed="9.61" length="23.86" shape="-1579.29,-795.11 -1586.61,-795.33 -1590.68,-793.18 -1591.51,-788.65 -1589.08,-781.74"/>
    </edge>
    <edge id=":stromenwijk_4" function="internal">
        <lane id=":stromenwijk_4_0" index="0" speed="18.05" length="43.43" shape="-1579.29,-795.11 -1587.22,-797.13 -1600.19,-800.98 -1613.09,-805.07 -1620.80,-807.84"/>
    </edge>
    <edge id=":stromenwijk_5" function="internal">
        <lane id=":stromenwijk_5_0" index="0" speed="18.05" length="40.74" shape="-1579.29,-795.11 -1589.32,-798.01 -1597.45,-803.24 -1603.70,-810.81 -1608.05,-820.72"/>
    </edge>
    <edge id=":stromenwijk_6" function="internal">
        <lane id=":stromenwijk_6_0" index="0" speed="18.05" length="37.16" shape="-1604.99,-821.66 -1601.02,-812.61 -1595.33,-805.69 -1587.92,-800.92 -1578.79,-798.27"/>
    </edge>
    <edge id=":stromenwijk_7" function="internal">
        <lane id=":stromenwijk_7_0" index="0" speed="22.22" length="42.98" shape="-1604.99,-821.66 -1602.20,-814.03 -1597.32,-801.58 -1592.30,-789.19 -1589.08,-781.74"/>
    </edge>
    <edge id=":stromenwijk_8" function="internal">
        <lane id=":stromenwijk_8_0" index="0" speed="9.94" length="2.57" shape="-1604.99,-821.66 -1604.83,-819.09"/>
    </edge>
    <edge id=":stromenwijk_13" function="internal">
        <lane id=":stromenwijk_13_0" index="0" speed="9.94" length="24.98" shape="-1604.83,-819.09 -1604.52,-814.11 -1607.64,-808.73 -1613.38,-806.37 -1620.80,-807.84"/>
    </edge>
    <edge id=":stromenwijk_9" function="internal">
        <lane id=":stromenwijk_9_0" index="0" speed="9.22" length="23.49" shape="-1619.46,-810.74 -1612.42,-808.44 -1608.17,-809.34 -1606.71,-813.43 -1608.05,-820.72"/>
    </edge>
    <edge id=":stromenwijk_10" function="internal">
        <lane id=":stromenwijk_10_0" index="0" speed="18.05" length="42.55" shape="-1619.46,-810.74 -1611.88,-808.02 -1599.27,-804.01 -1586.59,-800.25 -1578.79,-798.27"/>
    </edge>
    <edge id=":stromenwijk_11" function="internal">
        <lane id=":stromenwijk_11_0" index="0" speed="22.22" length="42.12" shape="-1619.46,-810.74 -1613.11,-805.95 -1603.40,-797.13 -1594.13,-787.86 -1589.08,-781.74"/>
    </edge>
    <edge id=":veere_0" function="internal">
        <lane id=":veere_0_0" index="0" speed="15.28" length="30.02" shape="3211.12,5174.90 3209.62,5182.21 3210.83,5188.89 3214.75,5194.93 3221.39,5200.34"/>
    </edge>
    <edge id=":veere_1" function="internal">
        <lane id=":veere_1_0" index="0" speed="16.67" length="49.14" shape="3211.12,5174.90 3207.09,5183.04 3199.70,5196.66 3192.03,5210.12 3187.18,5217.78"/>
    </edge>
    <edge id=":veere_2" function="internal">
        <lane id=":veere_2_0" index="0" speed="16.67" length="45.38" shape="3211.12,5174.90 3205.31,5186.58 3197.87,5194.93 3188.81,5199.93 3178.14,5201.60"/>
    </edge>
    <edge id=":veere_3" function="internal">
        <lane id=":veere_3_0" index="0" speed="9.76" length="28.39" shape="3211.12,5174.90 3206.68,5181.74 3200.64,5185.13 3194.59,5184.35 3190.10,5178.71"/>
    </edge>
    <edge id=":veere_4" function="internal">
        <lane id=":veere_4_0" index="0" speed="9.33" length="25.80" shape="3193.08,5177.56 3196.61,5184.05 3200.29,5185.58 3204.13,5182.16 3208.12,5173.78"/>
    </edge>
    <edge id=":veere_5" function="internal">
        <lane id=":veere_5_0" index="0" speed="18.05" length="37.18" shape="3193.08,5177.56 3195.81,5182.12 3201.23,5188.34 3209.22,5195.54 3219.67,5203.04"/>
    </edge>
    <edge id=":veere_6" function="internal">
        <lane id=":veere_6_0" index="0" speed="19.45" length="42.76" shape="3193.08,5177.56 3196.00,5188.60 3195.98,5198.99 3193.04,5208.71 3187.18,5217.78"/>
    </edge>
    <edge id=":veere_7" function="internal">
        <lane id=":veere_7_0" index="0" speed="12.70" length="35.36" shape="3193.08,5177.56 3195.34,5187.51 3193.63,5195.08 3187.90,5199.91 3178.14,5201.60"/>
    </edge>
    <edge id=":veere_8" function="internal">
        <lane id=":veere_8_0" index="0" speed="11.59" length="29.28" shape="3178.14,5198.40 3186.21,5197.17 3190.89,5193.48 3192.19,5187.32 3190.10,5178.71"/>
    </edge>
    <edge id=":veere_9" function="internal">
        <lane id=":veere_9_0" index="0" speed="16.67" length="41.48" shape="3178.14,5198.40 3187.80,5196.86 3196.01,5192.24 3202.79,5184.55 3208.12,5173.78"/>
    </edge>
    <edge id=":veere_10" function="internal">
        <lane id=":veere_10_0" index="0" speed="15.28" length="41.22" shape="3178.14,5198.40 3184.10,5198.04 3193.59,5198.04 3205.32,5200.06 3217.96,5205.74"/>
    </edge>
    <edge id=":veere_11" function="internal">
        <lane id=":veere_11_0" index="0" speed="10.11" length="27.94" shape="3178.14,5198.40 3185.64,5200.15 3189.98,5204.68 3190.66,5210.91 3187.18,5217.78"/>
    </edge>
    <edge id=":veere_12" function="internal">
        <lane id=":veere_12_0" index="0" speed="9.33" length="23.59" shape="3184.73,5215.72 3188.76,5209.54 3189.00,5205.13 3185.46,5202.48 3178.14,5201.60"/>
    </edge>
    <edge id=":veere_13" function="internal">
        <lane id=":veere_13_0" index="0" speed="19.45" length="39.34" shape="3184.73,5215.72 3190.10,5207.40 3192.79,5198.45 3192.79,5188.89 3190.10,5178.71"/>
    </edge>
    <edge id=":veere_14" function="internal">
        <lane id=":veere_14_0" index="0" speed="16.67" length="48.06" shape="3184.73,5215.72 3189.49,5208.21 3196.97,5195.07 3204.18,5181.77 3208.12,5173.78"/>
    </edge>
    <edge id=":veere_15" function="internal">
        <lane id=":veere_15_0" index="0" speed="15.28" length="35.85" shape="3184.73,5215.72 3192.30,5208.58 3200.08,5204.99 3208.06,5204.94 3216.24,5208.44"/>
    </edge>
    <edge id=":veersepoort_0" function="internal">
        <lane id=":veersepoort_0_0" index="0" speed="11.82" length="25.89" shape="1608.09,1620.61 1604.03,1614.56 1599.18,1611.64 1593.53,1611.88 1587.07,1615.26"/>
    </edge>
    <edge id=":veersepoort_1" function="internal">
        <lane id=":veersepoort_1_0" index="0" speed="25.00" length="38.06" shape="1608.09,1620.61 1604.19,1610.60 1602.34,1601.12 1602.54,1592.17 1604.77,1583.75"/>
    </edge>
    <edge id=":veersepoort_2" function="internal">
        <lane id=":veersepoort_2_0" index="0" speed="25.00" length="34.07" shape="1610.72,1586.13 1608.07,1594.85 1607.23,1603.27 1608.20,1611.40 1610.97,1619.23"/>
    </edge>
    <edge id=":veersepoort_3" function="internal">
        <lane id=":veersepoort_3_0" index="0" speed="27.78" length="36.94" shape="1610.72,1586.13 1606.60,1593.78 1600.54,1601.98 1593.67,1609.54 1587.07,1615.26"/>
        <lane id=":veersepoort_3_1" index="1" speed="27.78" length="36.94" shape="1607.75,1584.94 1603.80,1592.37 1598.12,1600.09 1591.62,1607.17 1585.20,1612.66"/>
    </edge>
    <edge id=":veersepoort_5" function="internal">
        <lane id=":veersepoort_5_0" index="0" speed="27.78" length="33.40" shape="1581.45,1607.47 1587.53,1602.42 1593.28,1596.31 1598.20,1589.55 1601.80,1582.57"/>
        <lane id=":veersepoort_5_1" index="1" speed="27.78" length="33.40" shape="1583.33,1610.07 1589.57,1604.79 1595.70,1598.20 1601.00,1590.96 1604.77,1583.75"/>
    </edge>
    <edge id=":veersepoort_7" function="internal">
        <lane id=":veersepoort_7_0" index="0" speed="13.76" length="3.15" shape="1583.33,1610.07 1586.12,1608.61"/>
    </edge>
    <edge id=":veersepoort_8" function="internal">
        <lane id=":veersepoort_8_0" index="0" speed="13.76" length="32.24" shape="1586.12,1608.61 1592.20,1605.45 1599.45,1605.62 1605.55,1610.31 1610.97,1619.23"/>
    </edge>
    <edge id=":vlissingen_0" function="internal">
        <lane id=":vlissingen_0_0" index="0" speed="13.85" length="39.02" shape="-1968.09,-5378.41 -1980.77,-5383.52 -1990.39,-5384.40 -1996.94,-5381.05 -2000.41,-5373.48"/>
    </edge>
    <edge id=":vlissingen_1" function="internal">
        <lane id=":vlissingen_1_0" index="0" speed="20.84" length="58.94" shape="-1968.09,-5378.41 -1977.86,-5382.94 -1991.78,-5389.49 -2006.81,-5397.72 -2019.89,-5407.27"/>
        <lane id=":vlissingen_1_1" index="1" speed="20.84" length="58.94" shape="-1966.87,-5381.38 -1976.50,-5385.81 -1990.10,-5392.16 -2004.80,-5400.18 -2017.74,-5409.64"/>
    </edge>
    <edge id=":vlissingen_3" function="internal">
        <lane id=":vlissingen_3_0" index="0" speed="9.44" length="29.97" shape="-1966.87,-5381.38 -1972.36,-5387.00 -1972.90,-5393.99 -1969.12,-5400.02 -1961.61,-5402.73"/>
    </edge>
    <edge id=":vlissingen_4" function="internal">
        <lane id=":vlissingen_4_0" index="0" speed="8.41" length="24.52" shape="-1961.52,-5399.53 -1970.13,-5398.71 -1973.27,-5396.93 -1970.94,-5394.17 -1963.14,-5390.45"/>
    </edge>
    <edge id=":vlissingen_5" function="internal">
        <lane id=":vlissingen_5_0" index="0" speed="18.05" length="50.94" shape="-1961.52,-5399.53 -1976.65,-5397.53 -1988.18,-5392.52 -1996.10,-5384.50 -2000.41,-5373.48"/>
    </edge>
    <edge id=":vlissingen_6" function="internal">
        <lane id=":vlissingen_6_0" index="0" speed="15.28" length="56.47" shape="-1961.52,-5399.53 -1970.00,-5399.53 -1984.88,-5400.67 -2001.60,-5404.36 -2015.59,-5412.01"/>
    </edge>
    <edge id=":vlissingen_7" function="internal">
        <lane id=":vlissingen_7_0" index="0" speed="16.66" length="33.46" shape="-2009.82,-5375.36 -2009.42,-5383.06 -2011.32,-5390.55 -2015.53,-5397.83 -2022.04,-5404.90"/>
    </edge>
    <edge id=":vlissingen_8" function="internal">
        <lane id=":vlissingen_8_0" index="0" speed="18.05" length="59.96" shape="-2009.82,-5375.36 -2004.85,-5386.86 -1995.16,-5395.26 -1980.75,-5400.54 -1961.61,-5402.73"/>
    </edge>
    <edge id=":vlissingen_9" function="internal">
        <lane id=":vlissingen_9_0" index="0" speed="17.27" length="56.37" shape="-2009.82,-5375.36 -2004.16,-5388.48 -1994.44,-5393.82 -1981.05,-5392.97 -1964.36,-5387.49"/>
    </edge>
    <edge id=":vrouwenpolder_0" function="internal">
        <lane id=":vrouwenpolder_0_0" index="0" speed="27.78" length="45.93" shape="615.44,8321.28 608.55,8313.16 600.29,8301.69 592.91,8290.69 588.67,8284.03"/>
    </edge>
    <edge id=":vrouwenpolder_1" function="internal">
        <lane id=":vrouwenpolder_1_0" index="0" speed="16.83" length="12.14" shape="617.64,8318.96 609.88,8309.63"/>
    </edge>
    <edge id=":vrouwenpolder_6" function="internal">
        <lane id=":vrouwenpolder_6_0" index="0" speed="16.83" length="28.98" shape="609.88,8309.63 606.42,8300.48 607.26,8291.51 612.41,8282.72"/>
    </edge>
    <edge id=":vrouwenpolder_2" function="internal">
        <lane id=":vrouwenpolder_2_0" index="0" speed="15.31" length="33.89" shape="614.86,8284.77 611.33,8291.36 611.35,8298.48 614.93,8306.14 622.05,8314.32"/>
    </edge>
    <edge id=":vrouwenpolder_3" function="internal">
        <lane id=":vrouwenpolder_3_0" index="0" speed="12.35" length="32.59" shape="614.86,8284.77 607.87,8291.12 601.04,8293.28 594.58,8290.99 588.67,8284.03"/>
    </edge>
    <edge id=":vrouwenpolder_4" function="internal">
        <lane id=":vrouwenpolder_4_0" index="0" speed="11.14" length="26.36" shape="591.43,8282.39 596.04,8287.98 601.07,8289.90 606.53,8288.14 612.41,8282.72"/>
    </edge>
    <edge id=":vrouwenpolder_5" function="internal">
        <lane id=":vrouwenpolder_5_0" index="0" speed="27.78" length="44.54" shape="591.43,8282.39 595.92,8288.59 603.87,8298.55 612.70,8308.99 619.84,8316.64"/>
    </edge>
    <edge id=":westkapelle_0" function="internal">
        <lane id=":westkapelle_0_0" index="0" speed="7.23" length="8.00" shape="-11998.72,3303.48 -12000.06,3301.73 -12000.50,3300.00 -12000.03,3298.26 -11998.65,3296.54"/>
    </edge>
    <edge id=":westkapelle_1" function="internal">
        <lane id=":westkapelle_1_0" index="0" speed="4.51" length="2.67" shape="-11996.46,3298.88 -11996.92,3299.45 -11997.08,3300.03 -11996.93,3300.61 -11996.48,3301.19"/>
    </edge>
    <edge id=":zanddijk_0" function="internal">
        <lane id=":zanddijk_0_0" index="0" speed="22.22" length="0.13" shape="2698.55,3900.69 2698.50,3900.58"/>
    </edge>
    <edge id=":zanddijk_1" function="internal">
        <lane id=":zanddijk_1_0" index="0" speed="22.22" length="0.38" shape="2701.39,3899.20 2701.54,3899.54"/>
    </edge>
    <edge id=":zoutelande_0" function="internal">
        <lane id=":zoutelande_0_0" index="0" speed="22.22" length="1.05" shape="-8798.76,301.48 -8799.07,301.52 -8799.28,301.58 -8799.46,301.70 -8799.69,301.90"/>
    </edge>
    <edge id=":zoutelande_1" function="internal">
        <lane id=":zoutelande_1_0" index="0" speed="22.22" length="3.14" shape="-8801.88,299.57 -8801.19,298.95 -8800.64,298.60 -8800.02,298.42 -8799.10,298.29"/>
    </edge>

    <edge id="E312-off37w" from="E312" to="off37w" priority="9" type="motorway">
        <lane id="E312-off37w_0" index="0" speed="27.78" length="3653.40" shape="9599.86,-395.20 5947.94,-499.14"/>
        <lane id="E312-off37w_1" index="1" speed="27.78" length="3653.40" shape="9599.95,-398.40 5948.03,-502.34"/>
    </edge>
    <edge id="N254-sloe" from="N254" to="sloe" priority="8" type="trunk">
        <lane id="N254-sloe_0" index="0" speed="27.78" length="2514.01" shape="8001.52,-4195.45 5616.52,-3400.45"/>
        <lane id="N254-sloe_1" index="1" speed="27.78" length="2514.01" shape="8000.51,-4198.48 5615.51,-3403.48"/>
    </edge>
    <edge id="N57-vrouwenpolder" from="N57" to="vrouwenpolder" priority="8" type="trunk">
        <lane id="N57-vrouwenpolder_0" index="0" speed="27.78" length="2732.77" shape="2596.69,10203.48 615.44,8321.28"/>
        <lane id="N57-vrouwenpolder_1" index="1" speed="27.78" length="2732.77" shape="2598.90,10201.16 617.64,8318.96"/>
    </edge>
    <edge id="aagtekerke-domburg" from="aagtekerke" to="domburg" priority="4" type="rural">
        <lane id="aagtekerke-domburg_0" index="0" speed="16.67" length="2225.97" shape="-6999.23,5101.77 -8187.88,6983.81"/>
    </edge>
    <edge id="aagtekerke-meliskerke" from="aagtekerke" to="meliskerke" priority="4" type="rural">
        <lane id="aagtekerke-meliskerke_0" index="0" speed="16.67" length="3291.32" shape="-7001.69,5099.06 -7299.67,1821.26"/>
    </edge>
    <edge id="abeele-koudekerke" from="abeele" to="koudekerke" priority="6" type="main">
        <lane id="abeele-koudekerke_0" index="0" speed="22.22" length="2239.01" shape="-2415.66,-3385.79 -4183.03,-2011.17"/>
    </edge>
    <edge id="abeele-souburg" from="abeele" to="souburg" priority="3" type="street">
        <lane id="abeele-souburg_0" index="0" speed="13.89" length="1474.25" shape="-2377.55,-3404.61 -916.23,-3599.45"/>
    </edge>
    <edge id="abeele-stromenwijk" from="abeele" to="stromenwijk" priority="6" type="main">
        <lane id="abeele-stromenwijk_0" index="0" speed="22.22" length="2678.49" shape="-2392.70,-3381.70 -1604.99,-821.66"/>
    </edge>
    <edge id="abeele-vlissingen" from="abeele" to="vlissingen" priority="7" type="avenue">
        <lane id="abeele-vlissingen_0" index="0" speed="19.44" length="1992.95" shape="-2400.67,-3421.12 -2009.82,-5375.36"/>
        <lane id="abeele-vlissingen_1" index="1" speed="19.44" length="1992.95" shape="-2397.53,-3420.49 -2006.69,-5374.73"/>
    </edge>
    <edge id="arnemuiden-dampoort" from="arnemuiden" to="dampoort" priority="4" type="rural">
        <lane id="arnemuiden-dampoort_0" index="0" speed="16.67" length="2198.81" shape="4384.77,498.86 2221.42,105.52"/>
    </edge>
    <edge id="arnemuiden-exit37" from="arnemuiden" to="exit37" priority="3" type="street">
        <lane id="arnemuiden-exit37_0" index="0" speed="13.89" length="1451.63" shape="4408.43,488.35 5384.90,-585.77"/>
    </edge>
    <edge id="arnemuiden-kleverskerke" from="arnemuiden" to="kleverskerke" priority="4" type="rural">
        <lane id="arnemuiden-kleverskerke_0" index="0" speed="16.67" length="1484.23" shape="4401.60,515.19 4401.60,1999.42"/>
    </edge>
    <edge id="biggekerke-koudekerke" from="biggekerke" to="koudekerke" priority="6" type="main">
        <lane id="biggekerke-koudekerke_0" index="0" speed="22.22" length="2657.14" shape="-5990.34,-13.13 -4212.80,-1988.17"/>
    </edge>
    <edge id="biggekerke-meliskerke" from="biggekerke" to="meliskerke" priority="4" type="rural">
        <lane id="biggekerke-meliskerke_0" index="0" speed="16.67" length="2179.65" shape="-6011.69,18.92 -7287.85,1785.92"/>
    </edge>
    <edge id="biggekerke-zoutelande" from="biggekerke" to="zoutelande" priority="6" type="main">
        <lane id="biggekerke-zoutelande_0" index="0" speed="22.22" length="2792.77" shape="-6021.88,3.95 -8798.76,301.48"/>
    </edge>
    <edge id="dampoort-arnemuiden" from="dampoort" to="arnemuiden" priority="4" type="rural">
        <lane id="dampoort-arnemuiden_0" index="0" speed="16.67" length="2198.81" shape="2221.99,102.37 4385.34,495.71"/>
    </edge>
    <edge id="dampoort-exit38" from="dampoort" to="exit38" priority="8" type="trunk">
        <lane id="dampoort-exit38_0" index="0" speed="27.78" length="1394.27" shape="2202.23,80.16 2686.48,-1227.31"/>
        <lane id="dampoort-exit38_1" index="1" speed="27.78" length="1394.27" shape="2205.23,81.27 2689.48,-1226.20"/>
    </edge>
    <edge id="dampoort-middelburg" from="dampoort" to="middelburg" priority="3" type="street">
        <lane id="dampoort-middelburg_0" index="0" speed="13.89" length="1932.20" shape="2178.87,95.00 336.36,-486.84"/>
    </edge>
    <edge id="dampoort-veersepoort" from="dampoort" to="veersepoort" priority="8" type="trunk">
        <lane id="dampoort-veersepoort_0" index="0" speed="27.78" length="1580.00" shape="2197.52,119.13 1610.72,1586.13"/>
        <lane id="dampoort-veersepoort_1" index="1" speed="27.78" length="1580.00" shape="2194.55,117.95 1607.75,1584.94"/>
    </edge>
    <edge id="domburg-aagtekerke" from="domburg" to="aagtekerke" priority="4" type="rural">
        <lane id="domburg-aagtekerke_0" index="0" speed="16.67" length="2225.97" shape="-8190.59,6982.10 -7001.93,5100.06"/>
    </edge>
    <edge id="domburg-oostkapelle" from="domburg" to="oostkapelle" priority="6" type="main">
        <lane id="domburg-oostkapelle_0" index="0" speed="22.22" length="3882.31" shape="-8179.78,7000.47 -4317.73,7396.57"/>
    </edge>
    <edge id="domburg-westkapelle" from="domburg" to="westkapelle" priority="6" type="main">
        <lane id="domburg-westkapelle_0" index="0" speed="22.22" length="5281.47" shape="-8214.69,6987.93 -11998.72,3303.48"/>
    </edge>
    <edge id="exit37-arnemuiden" from="exit37" to="arnemuiden" priority="3" type="street">
        <lane id="exit37-arnemuiden_0" index="0" speed="13.89" length="1451.27" shape="5387.03,-583.35 4410.80,490.50"/>
    </edge>
    <edge id="exit37-on37e" from="exit37" to="on37e" priority="5" type="onramp" shape="5400.00,-600.00 5525.00,-704.00 5625.00,-699.00 5803.00,-651.00">
        <lane id="exit37-on37e_0" index="0" speed="22.22" length="364.15" shape="5416.28,-615.63 5524.46,-705.63 5625.25,-700.59 5743.54,-668.69"/>
    </edge>
    <edge id="exit37-on37w" from="exit37" to="on37w" priority="5" type="onramp" shape="5400.00,-600.00 5258.00,-521.00 5160.00,-545.00 4995.00,-626.00">
        <lane id="exit37-on37w_0" index="0" speed="22.22" length="396.72" shape="5382.54,-588.45 5258.23,-519.30 5159.45,-543.49 5022.31,-610.81"/>
    </edge>
    <edge id="exit37-sloe" from="exit37" to="sloe" priority="6" type="main">
        <lane id="exit37-sloe_0" index="0" speed="22.22" length="2759.09" shape="5400.36,-627.49 5596.94,-3379.56"/>
    </edge>
    <edge id="exit38-dampoort" from="exit38" to="dampoort" priority="8" type="trunk">
        <lane id="exit38-dampoort_0" index="0" speed="27.78" length="1394.27" shape="2695.48,-1223.98 2211.23,83.49"/>
        <lane id="exit38-dampoort_1" index="1" speed="27.78" length="1394.27" shape="2692.48,-1225.09 2208.23,82.38"/>
    </edge>
    <edge id="exit38-nieuwland" from="exit38" to="nieuwland" priority="6" type="main">
        <lane id="exit38-nieuwland_0" index="0" speed="22.22" length="1473.21" shape="2710.86,-1274.43 3389.01,-2582.28"/>
    </edge>
    <edge id="exit38-on38e" from="exit38" to="on38e" priority="5" type="onramp" shape="2700.00,-1250.00 2842.00,-1329.00 2940.00,-1305.00 3105.00,-1224.00">
        <lane id="exit38-on38e_0" index="0" speed="22.22" length="391.98" shape="2721.62,-1263.86 2841.77,-1330.70 2940.55,-1306.51 3077.71,-1239.18"/>
    </edge>
    <edge id="exit38-on38w" from="exit38" to="on38w" priority="5" type="onramp" shape="2700.00,-1250.00 2539.00,-1226.00 2456.00,-1282.00 2329.00,-1416.00">
        <lane id="exit38-on38w_0" index="0" speed="22.22" length="407.89" shape="2676.44,-1244.87 2538.62,-1224.33 2454.96,-1280.77 2339.65,-1402.44"/>
    </edge>
    <edge id="exit39-middelburg" from="exit39" to="middelburg" priority="7" type="avenue">
        <lane id="exit39-middelburg_0" index="0" speed="19.44" length="1973.77" shape="993.24,-2367.78 310.90,-515.70"/>
        <lane id="exit39-middelburg_1" index="1" speed="19.44" length="1973.77" shape="990.24,-2368.88 307.90,-516.81"/>
    </edge>
    <edge id="exit39-nieuwland" from="exit39" to="nieuwland" priority="6" type="main">
        <lane id="exit39-nieuwland_0" index="0" speed="22.22" length="2364.70" shape="1022.62,-2403.49 3379.15,-2599.87"/>
    </edge>
    <edge id="exit39-on39e" from="exit39" to="on39e" priority="5" type="onramp" shape="1000.00,-2400.00 1161.00,-2424.00 1244.00,-2368.00 1371.00,-2234.00">
        <lane id="exit39-on39e_0" index="0" speed="22.22" length="389.60" shape="1022.41,-2404.96 1161.38,-2425.67 1245.04,-2369.23 1346.96,-2261.69"/>
    </edge>
    <edge id="exit39-on39w" from="exit39" to="on39w" priority="5" type="onramp" shape="1000.00,-2400.00 849.00,-2461.00 806.00,-2551.00 765.00,-2731.00">
        <lane id="exit39-on39w_0" index="0" speed="22.22" length="401.50" shape="968.86,-2410.85 847.82,-2459.75 804.48,-2550.47 766.63,-2716.63"/>
    </edge>
    <edge id="exit39-souburg" from="exit39" to="souburg" priority="4" type="rural">
        <lane id="exit39-souburg_0" index="0" speed="16.67" length="2195.57" shape="971.54,-2416.08 -884.79,-3588.50"/>
    </edge>
    <edge id="exit40-on40e" from="exit40" to="on40e" priority="5" type="onramp" shape="0.00,-4500.00 151.00,-4439.00 194.00,-4349.00 235.00,-4169.00">
        <lane id="exit40-on40e_0" index="0" speed="22.22" length="415.41" shape="19.91,-4493.68 152.18,-4440.25 195.52,-4349.53 233.77,-4181.61"/>
    </edge>
    <edge id="exit40-on40w" from="exit40" to="on40w" priority="5" type="onramp" shape="0.00,-4500.00 -155.00,-4449.00 -246.00,-4490.00 -393.00,-4600.00">
        <lane id="exit40-on40w_0" index="0" speed="22.22" length="400.31" shape="-26.51,-4489.59 -155.09,-4447.29 -246.82,-4488.61 -378.40,-4587.07"/>
    </edge>
    <edge id="exit40-ritthem" from="exit40" to="ritthem" priority="6" type="main">
        <lane id="exit40-ritthem_0" index="0" speed="22.22" length="1673.18" shape="16.78,-4513.95 1378.31,-5486.47"/>
    </edge>
    <edge id="exit40-souburg" from="exit40" to="souburg" priority="3" type="street">
        <lane id="exit40-souburg_0" index="0" speed="13.89" length="1222.68" shape="-20.87,-4476.87 -885.43,-3612.31"/>
    </edge>
    <edge id="gapinge-serooskerke" from="gapinge" to="serooskerke" priority="4" type="rural">
        <lane id="gapinge-serooskerke_0" index="0" speed="16.67" length="2018.98" shape="1000.00,5201.63 -979.77,5597.59"/>
    </edge>
    <edge id="gapinge-veere" from="gapinge" to="veere" priority="4" type="rural">
        <lane id="gapinge-veere_0" index="0" speed="16.67" length="2177.82" shape="1000.32,5198.40 3178.14,5198.40"/>
    </edge>
    <edge id="grijpskerke-meliskerke" from="grijpskerke" to="meliskerke" priority="4" type="rural">
        <lane id="grijpskerke-meliskerke_0" index="0" speed="16.67" length="4129.23" shape="-3715.75,3892.67 -7282.49,1812.07"/>
    </edge>
    <edge id="grijpskerke-noordweg" from="grijpskerke" to="noordweg" priority="4" type="rural">
        <lane id="grijpskerke-noordweg_0" index="0" speed="16.67" length="4071.35" shape="-3686.49,3886.11 -616.36,1212.13"/>
    </edge>
    <edge id="grijpskerke-oostkapelle" from="grijpskerke" to="oostkapelle" priority="4" type="rural">
        <lane id="grijpskerke-oostkapelle_0" index="0" speed="16.67" length="3509.66" shape="-3701.77,3919.77 -4294.77,7378.97"/>
    </edge>
    <edge id="grijpskerke-serooskerke" from="grijpskerke" to="serooskerke" priority="4" type="rural">
        <lane id="grijpskerke-serooskerke_0" index="0" speed="16.67" length="3150.37" shape="-3682.40,3909.19 -1016.46,5587.75"/>
    </edge>
    <edge id="kleverskerke-arnemuiden" from="kleverskerke" to="arnemuiden" priority="4" type="rural">
        <lane id="kleverskerke-arnemuiden_0" index="0" speed="16.67" length="1484.23" shape="4398.40,1999.42 4398.40,515.19"/>
    </edge>
    <edge id="kleverskerke-veere" from="kleverskerke" to="veere" priority="4" type="rural">
        <lane id="kleverskerke-veere_0" index="0" speed="16.67" length="3389.61" shape="4401.29,2001.11 3211.12,5174.90"/>
    </edge>
    <edge id="koudekerke-abeele" from="koudekerke" to="abeele" priority="6" type="main">
        <lane id="koudekerke-abeele_0" index="0" speed="22.22" length="2239.01" shape="-4184.99,-2013.70 -2417.63,-3388.32"/>
    </edge>
    <edge id="koudekerke-biggekerke" from="koudekerke" to="biggekerke" priority="6" type="main">
        <lane id="koudekerke-biggekerke_0" index="0" speed="22.22" length="2657.14" shape="-4210.42,-1986.03 -5987.96,-10.99"/>
    </edge>
    <edge id="koudekerke-stromenwijk" from="koudekerke" to="stromenwijk" priority="6" type="main">
        <lane id="koudekerke-stromenwijk_0" index="0" speed="22.22" length="2821.14" shape="-4180.94,-1992.96 -1619.46,-810.74"/>
    </edge>
    <edge id="laurens-noordweg" from="laurens" to="noordweg" priority="4" type="rural">
        <lane id="laurens-noordweg_0" index="0" speed="16.67" length="1702.85" shape="-206.89,2877.72 -596.91,1220.13"/>
    </edge>
    <edge id="laurens-serooskerke" from="laurens" to="serooskerke" priority="8" type="express">
        <lane id="laurens-serooskerke_0" index="0" speed="27.78" length="2774.39" shape="-204.53,2920.90 -992.70,5580.98"/>
    </edge>
    <edge id="laurens-veersepoort" from="laurens" to="veersepoort" priority="8" type="trunk">
        <lane id="laurens-veersepoort_0" index="0" speed="27.78" length="2179.82" shape="-185.68,2883.74 1581.45,1607.47"/>
        <lane id="laurens-veersepoort_1" index="1" speed="27.78" length="2179.82" shape="-183.81,2886.33 1583.33,1610.07"/>
    </edge>
    <edge id="meliskerke-aagtekerke" from="meliskerke" to="aagtekerke" priority="4" type="rural">
        <lane id="meliskerke-aagtekerke_0" index="0" speed="16.67" length="3291.32" shape="-7296.49,1820.97 -6998.50,5098.77"/>
    </edge>
    <edge id="meliskerke-biggekerke" from="meliskerke" to="biggekerke" priority="4" type="rural">
        <lane id="meliskerke-biggekerke_0" index="0" speed="16.67" length="2179.65" shape="-7290.45,1784.04 -6014.28,17.04"/>
    </edge>
    <edge id="meliskerke-grijpskerke" from="meliskerke" to="grijpskerke" priority="4" type="rural">
        <lane id="meliskerke-grijpskerke_0" index="0" speed="16.67" length="4129.23" shape="-7280.88,1809.30 -3714.13,3889.90"/>
    </edge>
    <edge id="merge37e-E312" from="merge37e" to="E312" priority="9" type="motorway">
        <lane id="merge37e-E312_0" index="0" speed="27.78" length="3490.08" shape="6118.23,-640.78 9600.32,-404.79"/>
        <lane id="merge37e-E312_1" index="1" speed="27.78" length="3490.08" shape="6118.01,-637.59 9600.11,-401.60"/>
    </edge>
    <edge id="merge37w-off38w" from="merge37w" to="off38w" priority="9" type="motorway">
        <lane id="merge37w-off38w_0" index="0" speed="27.78" length="1510.18" shape="4687.30,-694.84 3218.95,-1047.83"/>
        <lane id="merge37w-off38w_1" index="1" speed="27.78" length="1510.18" shape="4688.04,-697.95 3219.70,-1050.95"/>
    </edge>
    <edge id="merge38e-off37e" from="merge38e" to="off37e" priority="9" type="motorway">
        <lane id="merge38e-off37e_0" index="0" speed="27.78" length="1510.18" shape="3412.70,-1155.16 4881.05,-802.17"/>
        <lane id="merge38e-off37e_1" index="1" speed="27.78" length="1510.18" shape="3411.96,-1152.05 4880.30,-799.05"/>
    </edge>
    <edge id="merge38w-off39w" from="merge38w" to="off39w" priority="9" type="motorway">
        <lane id="merge38w-off39w_0" index="0" speed="27.78" length="786.45" shape="2065.89,-1588.43 1414.55,-2029.18"/>
        <lane id="merge38w-off39w_1" index="1" speed="27.78" length="786.45" shape="2067.68,-1591.08 1416.35,-2031.83"/>
    </edge>
    <edge id="merge39e-off38e" from="merge39e" to="off38e" priority="9" type="motorway">
        <lane id="merge39e-off38e_0" index="0" speed="27.78" length="786.90" shape="1634.11,-2061.57 2285.82,-1620.56"/>
        <lane id="merge39e-off38e_1" index="1" speed="27.78" length="786.90" shape="1632.32,-2058.92 2284.03,-1617.91"/>
    </edge>
    <edge id="merge39w-off40w" from="merge39w" to="off40w" priority="9" type="motorway">
        <lane id="merge39w-off40w_0" index="0" speed="27.78" length="1057.62" shape="625.21,-3013.48 170.01,-3968.12"/>
        <lane id="merge39w-off40w_1" index="1" speed="27.78" length="1057.62" shape="628.10,-3014.85 172.90,-3969.50"/>
    </edge>
    <edge id="merge40e-off39e" from="merge40e" to="off39e" priority="9" type="motorway">
        <lane id="merge40e-off39e_0" index="0" speed="27.78" length="1058.37" shape="374.79,-3886.52 830.31,-2931.21"/>
        <lane id="merge40e-off39e_1" index="1" speed="27.78" length="1058.37" shape="371.90,-3885.15 827.42,-2929.83"/>
    </edge>
    <edge id="merge40w-vlissingen" from="merge40w" to="vlissingen" priority="9" type="motorway">
        <lane id="merge40w-vlissingen_0" index="0" speed="27.78" length="1442.13" shape="-682.39,-4725.43 -1968.09,-5378.41"/>
        <lane id="merge40w-vlissingen_1" index="1" speed="27.78" length="1442.13" shape="-680.94,-4728.29 -1966.87,-5381.38"/>
    </edge>
    <edge id="middelburg-dampoort" from="middelburg" to="dampoort" priority="3" type="street">
        <lane id="middelburg-dampoort_0" index="0" speed="13.89" length="1932.20" shape="337.32,-489.89 2179.83,91.95"/>
    </edge>
    <edge id="middelburg-exit39" from="middelburg" to="exit39" priority="7" type="avenue">
        <lane id="middelburg-exit39_0" index="0" speed="19.44" length="1973.77" shape="301.89,-519.02 984.24,-2371.10"/>
        <lane id="middelburg-exit39_1" index="1" speed="19.44" length="1973.77" shape="304.90,-517.92 987.24,-2369.99"/>
    </edge>
    <edge id="middelburg-noordweg" from="middelburg" to="noordweg" priority="3" type="street">
        <lane id="middelburg-noordweg_0" index="0" speed="13.89" length="1882.84" shape="292.30,-482.04 -588.66,1182.00"/>
    </edge>
    <edge id="middelburg-stromenwijk" from="middelburg" to="stromenwijk" priority="3" type="street">
        <lane id="middelburg-stromenwijk_0" index="0" speed="13.89" length="1881.43" shape="279.12,-501.68 -1579.29,-795.11"/>
    </edge>
    <edge id="nieuwland-exit38" from="nieuwland" to="exit38" priority="6" type="main">
        <lane id="nieuwland-exit38_0" index="0" speed="22.22" length="1473.21" shape="3391.85,-2580.80 2713.70,-1272.95"/>
    </edge>
    <edge id="nieuwland-exit39" from="nieuwland" to="exit39" priority="6" type="main">
        <lane id="nieuwland-exit39_0" index="0" speed="22.22" length="2364.51" shape="3379.41,-2596.68 1023.07,-2400.32"/>
    </edge>
    <edge id="nieuwland-sloe" from="nieuwland" to="sloe" priority="6" type="main">
        <lane id="nieuwland-sloe_0" index="0" speed="22.22" length="2302.25" shape="3414.72,-2607.06 5578.36,-3393.84"/>
    </edge>
    <edge id="noordweg-grijpskerke" from="noordweg" to="grijpskerke" priority="4" type="rural">
        <lane id="noordweg-grijpskerke_0" index="0" speed="16.67" length="4071.35" shape="-614.26,1214.54 -3684.39,3888.53"/>
    </edge>
    <edge id="noordweg-laurens" from="noordweg" to="laurens" priority="4" type="rural">
        <lane id="noordweg-laurens_0" index="0" speed="16.67" length="1702.85" shape="-593.79,1219.40 -203.77,2876.99"/>
    </edge>
    <edge id="noordweg-middelburg" from="noordweg" to="middelburg" priority="3" type="street">
        <lane id="noordweg-middelburg_0" index="0" speed="13.89" length="1882.84" shape="-591.49,1180.50 289.47,-483.53"/>
    </edge>
    <edge id="noordweg-stromenwijk" from="noordweg" to="stromenwijk" priority="6" type="main">
        <lane id="noordweg-stromenwijk_0" index="0" speed="22.22" length="2193.63" shape="-610.92,1181.74 -1591.94,-780.31"/>
    </edge>
    <edge id="off37e-exit37" from="off37e" to="exit37" priority="5" type="offramp" shape="4882.00,-797.00 5085.00,-789.00 5280.00,-742.00 5400.00,-600.00">
        <lane id="off37e-exit37_0" index="0" speed="19.44" length="510.30" shape="4938.09,-799.59 5085.66,-793.78 5282.65,-746.30 5386.79,-623.07"/>
        <lane id="off37e-exit37_1" index="1" speed="19.44" length="510.30" shape="4937.96,-796.40 5085.22,-790.59 5280.88,-743.43 5384.35,-621.00"/>
    </edge>
    <edge id="off37e-on37e" from="off37e" to="on37e" priority="9" type="motorway">
        <lane id="off37e-on37e_0" index="0" speed="27.78" length="815.26" shape="4937.63,-793.04 5742.83,-665.40"/>
        <lane id="off37e-on37e_1" index="1" speed="27.78" length="815.26" shape="4937.13,-789.88 5742.33,-662.24"/>
    </edge>
    <edge id="off37w-exit37" from="off37w" to="exit37" priority="5" type="offramp" shape="5946.00,-504.00 5744.00,-473.00 5545.00,-483.00 5400.00,-600.00">
        <lane id="off37w-exit37_0" index="0" speed="19.44" length="550.17" shape="5922.34,-495.51 5744.25,-468.18 5543.20,-478.28 5410.86,-585.07"/>
        <lane id="off37w-exit37_1" index="1" speed="19.44" length="550.17" shape="5921.86,-498.68 5744.08,-471.39 5544.40,-481.43 5412.87,-587.56"/>
    </edge>
    <edge id="off37w-on37w" from="off37w" to="on37w" priority="9" type="motorway">
        <lane id="off37w-on37w_0" index="0" speed="27.78" length="914.60" shape="5921.81,-502.26 5014.65,-618.64"/>
        <lane id="off37w-on37w_1" index="1" speed="27.78" length="914.60" shape="5922.22,-505.44 5015.06,-621.81"/>
    </edge>
    <edge id="off38e-exit38" from="off38e" to="exit38" priority="5" type="offramp" shape="2284.00,-1616.00 2472.00,-1537.00 2637.00,-1425.00 2700.00,-1250.00">
        <lane id="off38e-exit38_0" index="0" speed="19.44" length="565.64" shape="2286.90,-1619.99 2474.30,-1541.24 2640.99,-1428.09 2695.95,-1275.42"/>
        <lane id="off38e-exit38_1" index="1" speed="19.44" length="565.64" shape="2285.66,-1617.04 2472.77,-1538.41 2638.33,-1426.03 2692.94,-1274.33"/>
    </edge>
    <edge id="off38e-on38e" from="off38e" to="on38e" priority="9" type="motorway">
        <lane id="off38e-on38e_0" index="0" speed="27.78" length="877.63" shape="2286.88,-1619.94 3078.94,-1241.76"/>
        <lane id="off38e-on38e_1" index="1" speed="27.78" length="877.63" shape="2285.64,-1616.99 3077.56,-1238.88"/>
    </edge>
    <edge id="off38w-exit38" from="off38w" to="exit38" priority="5" type="offramp" shape="3218.00,-1053.00 3015.00,-1061.00 2820.00,-1108.00 2700.00,-1250.00">
        <lane id="off38w-exit38_0" index="0" speed="19.44" length="546.16" shape="3197.57,-1049.00 3014.34,-1056.22 2817.35,-1103.70 2713.10,-1227.07"/>
        <lane id="off38w-exit38_1" index="1" speed="19.44" length="546.16" shape="3197.70,-1052.20 3014.78,-1059.41 2819.12,-1106.57 2715.54,-1229.13"/>
    </edge>
    <edge id="off38w-on38w" from="off38w" to="on38w" priority="9" type="motorway">
        <lane id="off38w-on38w_0" index="0" speed="27.78" length="925.34" shape="3198.48,-1055.79 2341.80,-1405.59"/>
        <lane id="off38w-on38w_1" index="1" speed="27.78" length="925.34" shape="3199.69,-1058.75 2343.01,-1408.55"/>
    </edge>
    <edge id="off39e-exit39" from="off39e" to="exit39" priority="5" type="offramp" shape="827.00,-2927.00 949.00,-2763.00 1035.00,-2583.00 1000.00,-2400.00">
        <lane id="off39e-exit39_0" index="0" speed="19.44" length="570.01" shape="832.19,-2928.06 953.13,-2765.49 1040.01,-2583.65 1008.59,-2419.36"/>
        <lane id="off39e-exit39_1" index="1" speed="19.44" length="570.01" shape="829.67,-2926.09 950.38,-2763.83 1036.67,-2583.22 1005.45,-2419.96"/>
    </edge>
    <edge id="off39e-on39e" from="off39e" to="on39e" priority="9" type="motorway">
        <lane id="off39e-on39e_0" index="0" speed="27.78" length="841.87" shape="832.24,-2928.10 1352.07,-2265.89"/>
        <lane id="off39e-on39e_1" index="1" speed="27.78" length="841.87" shape="829.72,-2926.12 1349.55,-2263.92"/>
    </edge>
    <edge id="off39w-exit39" from="off39w" to="exit39" priority="5" type="offramp" shape="1416.00,-2034.00 1228.00,-2113.00 1063.00,-2225.00 1000.00,-2400.00">
        <lane id="off39w-exit39_0" index="0" speed="19.44" length="542.35" shape="1398.34,-2036.21 1225.70,-2108.76 1059.01,-2221.91 1006.52,-2367.73"/>
        <lane id="off39w-exit39_1" index="1" speed="19.44" length="542.35" shape="1399.58,-2039.16 1227.23,-2111.59 1061.67,-2223.97 1009.53,-2368.81"/>
    </edge>
    <edge id="off39w-on39w" from="off39w" to="on39w" priority="9" type="motorway">
        <lane id="off39w-on39w_0" index="0" speed="27.78" length="925.32" shape="1401.73,-2042.25 770.13,-2718.48"/>
        <lane id="off39w-on39w_1" index="1" speed="27.78" length="925.32" shape="1404.07,-2044.43 772.46,-2720.66"/>
    </edge>
    <edge id="off40e-exit40" from="off40e" to="exit40" priority="5" type="offramp" shape="-473.00,-4790.00 -274.00,-4744.00 -92.00,-4662.00 0.00,-4500.00">
        <lane id="off40e-exit40_0" index="0" speed="19.44" length="558.98" shape="-457.28,-4791.29 -272.46,-4748.57 -88.60,-4665.73 -5.15,-4518.79"/>
        <lane id="off40e-exit40_1" index="1" speed="19.44" length="558.98" shape="-458.00,-4788.17 -273.49,-4745.52 -90.87,-4663.24 -7.93,-4517.21"/>
    </edge>
    <edge id="off40e-on40e" from="off40e" to="on40e" priority="9" type="motorway">
        <lane id="off40e-on40e_0" index="0" speed="27.78" length="917.84" shape="-459.75,-4784.76 230.27,-4179.53"/>
        <lane id="off40e-on40e_1" index="1" speed="27.78" length="917.84" shape="-461.86,-4782.36 228.16,-4177.12"/>
    </edge>
    <edge id="off40w-exit40" from="off40w" to="exit40" priority="5" type="offramp" shape="173.00,-3973.00 51.00,-4137.00 -35.00,-4317.00 0.00,-4500.00">
        <lane id="off40w-exit40_0" index="0" speed="19.44" length="493.26" shape="127.64,-4025.94 46.87,-4134.51 -40.01,-4316.35 -10.37,-4471.31"/>
        <lane id="off40w-exit40_1" index="1" speed="19.44" length="493.26" shape="130.21,-4027.85 49.62,-4136.17 -36.67,-4316.78 -7.23,-4470.71"/>
    </edge>
    <edge id="off40w-on40w" from="off40w" to="on40w" priority="9" type="motorway">
        <lane id="off40w-on40w_0" index="0" speed="27.78" length="755.08" shape="122.63,-4021.63 -383.33,-4582.13"/>
        <lane id="off40w-on40w_1" index="1" speed="27.78" length="755.08" shape="125.01,-4023.78 -380.96,-4584.27"/>
    </edge>
    <edge id="on37e-merge37e" from="on37e" to="merge37e" priority="9" type="merge">
        <lane id="on37e-merge37e_0" index="0" speed="27.78" length="312.45" acceleration="1" shape="5776.32,-660.25 6088.43,-645.69"/>
        <lane id="on37e-merge37e_1" index="1" speed="27.78" length="312.45" shape="5776.17,-657.06 6088.28,-642.49"/>
        <lane id="on37e-merge37e_2" index="2" speed="27.78" length="312.45" shape="5776.02,-653.86 6088.14,-639.30"/>
    </edge>
    <edge id="on37w-merge37w" from="on37w" to="merge37w" priority="9" type="merge">
        <lane id="on37w-merge37w_0" index="0" speed="27.78" length="302.37" acceleration="1" shape="5009.76,-614.24 4715.72,-684.72"/>
        <lane id="on37w-merge37w_1" index="1" speed="27.78" length="302.37" shape="5010.51,-617.35 4716.47,-687.84"/>
        <lane id="on37w-merge37w_2" index="2" speed="27.78" length="302.37" shape="5011.25,-620.46 4717.21,-690.95"/>
    </edge>
    <edge id="on38e-merge38e" from="on38e" to="merge38e" priority="9" type="merge">
        <lane id="on38e-merge38e_0" index="0" speed="27.78" length="311.73" acceleration="1" shape="3081.14,-1237.95 3384.28,-1165.28"/>
        <lane id="on38e-merge38e_1" index="1" speed="27.78" length="311.73" acceleration="1" shape="3080.39,-1234.84 3383.53,-1162.16"/>
        <lane id="on38e-merge38e_2" index="2" speed="27.78" length="311.73" shape="3079.64,-1231.72 3382.79,-1159.05"/>
    </edge>
    <edge id="on38w-merge38w" from="on38w" to="merge38w" priority="9" type="merge">
        <lane id="on38w-merge38w_0" index="0" speed="27.78" length="297.07" acceleration="1" shape="2334.88,-1402.35 2088.93,-1568.96"/>
        <lane id="on38w-merge38w_1" index="1" speed="27.78" length="297.07" shape="2336.68,-1405.00 2090.73,-1571.61"/>
        <lane id="on38w-merge38w_2" index="2" speed="27.78" length="297.07" shape="2338.47,-1407.65 2092.52,-1574.26"/>
    </edge>
    <edge id="on39e-merge39e" from="on39e" to="merge39e" priority="9" type="merge">
        <lane id="on39e-merge39e_0" index="0" speed="27.78" length="291.20" acceleration="1" shape="1369.98,-2244.35 1611.07,-2081.04"/>
        <lane id="on39e-merge39e_1" index="1" speed="27.78" length="291.20" acceleration="1" shape="1368.18,-2241.70 1609.27,-2078.39"/>
        <lane id="on39e-merge39e_2" index="2" speed="27.78" length="291.20" shape="1366.39,-2239.06 1607.48,-2075.74"/>
    </edge>
    <edge id="on39w-merge39w" from="on39w" to="merge39w" priority="9" type="merge">
        <lane id="on39w-merge39w_0" index="0" speed="27.78" length="283.48" acceleration="1" shape="757.06,-2729.06 635.22,-2985.02"/>
        <lane id="on39w-merge39w_1" index="1" speed="27.78" length="283.48" shape="759.95,-2730.43 638.11,-2986.39"/>
        <lane id="on39w-merge39w_2" index="2" speed="27.78" length="283.48" shape="762.84,-2731.81 641.00,-2987.77"/>
    </edge>
    <edge id="on40e-merge40e" from="on40e" to="merge40e" priority="9" type="merge">
        <lane id="on40e-merge40e_0" index="0" speed="27.78" length="283.48" acceleration="1" shape="242.94,-4170.94 364.78,-3914.98"/>
        <lane id="on40e-merge40e_1" index="1" speed="27.78" length="283.48" shape="240.05,-4169.57 361.89,-3913.61"/>
        <lane id="on40e-merge40e_2" index="2" speed="27.78" length="283.48" shape="237.16,-4168.19 359.00,-3912.23"/>
    </edge>
    <edge id="on40w-merge40w" from="on40w" to="merge40w" priority="9" type="merge">
        <lane id="on40w-merge40w_0" index="0" speed="27.78" length="288.25" acceleration="1" shape="-393.75,-4591.57 -656.71,-4709.61"/>
        <lane id="on40w-merge40w_1" index="1" speed="27.78" length="288.25" acceleration="1" shape="-392.44,-4594.49 -655.40,-4712.53"/>
        <lane id="on40w-merge40w_2" index="2" speed="27.78" length="288.25" shape="-391.13,-4597.41 -654.09,-4715.45"/>
    </edge>
    <edge id="oostkapelle-domburg" from="oostkapelle" to="domburg" priority="6" type="main">
        <lane id="oostkapelle-domburg_0" index="0" speed="22.22" length="3882.31" shape="-4318.06,7399.76 -8180.11,7003.65"/>
    </edge>
    <edge id="oostkapelle-grijpskerke" from="oostkapelle" to="grijpskerke" priority="4" type="rural">
        <lane id="oostkapelle-grijpskerke_0" index="0" speed="16.67" length="3509.66" shape="-4297.93,7378.43 -3704.92,3919.23"/>
    </edge>
    <edge id="oostkapelle-serooskerke" from="oostkapelle" to="serooskerke" priority="6" type="main">
        <lane id="oostkapelle-serooskerke_0" index="0" speed="22.22" length="3716.93" shape="-4281.79,7388.25 -1018.72,5608.39"/>
    </edge>
    <edge id="ritthem-exit40" from="ritthem" to="exit40" priority="6" type="main">
        <lane id="ritthem-exit40_0" index="0" speed="22.22" length="1673.18" shape="1380.17,-5483.87 18.64,-4511.35"/>
    </edge>
    <edge id="ritthem-sloe" from="ritthem" to="sloe" priority="6" type="main">
        <lane id="ritthem-sloe_0" index="0" speed="22.22" length="4656.38" shape="1415.86,-5493.86 5580.64,-3411.47"/>
    </edge>
    <edge id="ritthem-vlissingen" from="ritthem" to="vlissingen" priority="4" type="rural">
        <lane id="ritthem-vlissingen_0" index="0" speed="16.67" length="3337.51" shape="1374.54,-5497.65 -1961.52,-5399.53"/>
    </edge>
    <edge id="serooskerke-gapinge" from="serooskerke" to="gapinge" priority="4" type="rural">
        <lane id="serooskerke-gapinge_0" index="0" speed="16.67" length="2018.98" shape="-980.40,5594.45 999.38,5198.49"/>
    </edge>
    <edge id="serooskerke-grijpskerke" from="serooskerke" to="grijpskerke" priority="4" type="rural">
        <lane id="serooskerke-grijpskerke_0" index="0" speed="16.67" length="3150.37" shape="-1018.16,5590.46 -3684.11,3911.90"/>
    </edge>
    <edge id="serooskerke-laurens" from="serooskerke" to="laurens" priority="8" type="express">
        <lane id="serooskerke-laurens_0" index="0" speed="27.78" length="2774.39" shape="-995.77,5580.08 -207.59,2920.00"/>
    </edge>
    <edge id="serooskerke-oostkapelle" from="serooskerke" to="oostkapelle" priority="6" type="main">
        <lane id="serooskerke-oostkapelle_0" index="0" speed="22.22" length="3716.93" shape="-1017.19,5611.20 -4280.26,7391.06"/>
    </edge>
    <edge id="serooskerke-vrouwenpolder" from="serooskerke" to="vrouwenpolder" priority="8" type="express">
        <lane id="serooskerke-vrouwenpolder_0" index="0" speed="27.78" length="3099.44" shape="-988.67,5615.97 591.43,8282.39"/>
    </edge>
    <edge id="sloe-N254" from="sloe" to="N254" priority="8" type="trunk">
        <lane id="sloe-N254_0" index="0" speed="27.78" length="2514.01" shape="5613.48,-3409.55 7998.48,-4204.55"/>
        <lane id="sloe-N254_1" index="1" speed="27.78" length="2514.01" shape="5614.49,-3406.52 7999.49,-4201.52"/>
    </edge>
    <edge id="sloe-exit37" from="sloe" to="exit37" priority="6" type="main">
        <lane id="sloe-exit37_0" index="0" speed="22.22" length="2759.09" shape="5600.13,-3379.34 5403.55,-627.26"/>
    </edge>
    <edge id="sloe-nieuwland" from="sloe" to="nieuwland" priority="6" type="main">
        <lane id="sloe-nieuwland_0" index="0" speed="22.22" length="2302.25" shape="5579.46,-3390.83 3415.82,-2604.05"/>
    </edge>
    <edge id="sloe-ritthem" from="sloe" to="ritthem" priority="6" type="main">
        <lane id="sloe-ritthem_0" index="0" speed="22.22" length="4656.38" shape="5579.21,-3408.60 1414.42,-5491.00"/>
    </edge>
    <edge id="souburg-abeele" from="souburg" to="abeele" priority="3" type="street">
        <lane id="souburg-abeele_0" index="0" speed="13.89" length="1474.25" shape="-915.81,-3596.28 -2377.13,-3401.44"/>
    </edge>
    <edge id="souburg-exit39" from="souburg" to="exit39" priority="4" type="rural">
        <lane id="souburg-exit39_0" index="0" speed="16.67" length="2195.57" shape="-883.08,-3591.21 973.25,-2418.79"/>
    </edge>
    <edge id="souburg-exit40" from="souburg" to="exit40" priority="3" type="street">
        <lane id="souburg-exit40_0" index="0" speed="13.89" length="1222.68" shape="-887.69,-3614.57 -23.13,-4479.13"/>
    </edge>
    <edge id="stromenwijk-abeele" from="stromenwijk" to="abeele" priority="6" type="main">
        <lane id="stromenwijk-abeele_0" index="0" speed="22.22" length="2678.49" shape="-1608.05,-820.72 -2395.75,-3380.76"/>
    </edge>
    <edge id="stromenwijk-koudekerke" from="stromenwijk" to="koudekerke" priority="6" type="main">
        <lane id="stromenwijk-koudekerke_0" index="0" speed="22.22" length="2821.14" shape="-1620.80,-807.84 -4182.28,-1990.06"/>
    </edge>
    <edge id="stromenwijk-middelburg" from="stromenwijk" to="middelburg" priority="3" type="street">
        <lane id="stromenwijk-middelburg_0" index="0" speed="13.89" length="1881.43" shape="-1578.79,-798.27 279.62,-504.84"/>
    </edge>
    <edge id="stromenwijk-noordweg" from="stromenwijk" to="noordweg" priority="6" type="main">
        <lane id="stromenwijk-noordweg_0" index="0" speed="22.22" length="2193.63" shape="-1589.08,-781.74 -608.06,1180.31"/>
    </edge>
    <edge id="to-Middelburg" from="middelburg" to="Middelburg" priority="9" type="arrival">
        <lane id="to-Middelburg_0" index="0" speed="13.89" length="617.32" shape="325.86,-475.37 563.29,94.46"/>
        <lane id="to-Middelburg_1" index="1" speed="13.89" length="617.32" shape="322.91,-474.14 560.34,95.69"/>
        <lane id="to-Middelburg_2" index="2" speed="13.89" length="617.32" shape="319.95,-472.91 557.38,96.92"/>
        <lane id="to-Middelburg_3" index="3" speed="13.89" length="617.32" shape="317.00,-471.68 554.43,98.15"/>
        <lane id="to-Middelburg_4" index="4" speed="13.89" length="617.32" shape="314.05,-470.45 551.48,99.38"/>
    </edge>
    <edge id="to-Veere" from="veere" to="Veere" priority="9" type="arrival">
        <lane id="to-Veere_0" index="0" speed="13.89" length="633.69" shape="3221.39,5200.34 3756.01,5540.55"/>
        <lane id="to-Veere_1" index="1" speed="13.89" length="633.69" shape="3219.67,5203.04 3754.30,5543.25"/>
        <lane id="to-Veere_2" index="2" speed="13.89" length="633.69" shape="3217.96,5205.74 3752.58,5545.95"/>
        <lane id="to-Veere_3" index="3" speed="13.89" length="633.69" shape="3216.24,5208.44 3750.86,5548.65"/>
    </edge>
    <edge id="to-Vlissingen" from="vlissingen" to="Vlissingen" priority="9" type="arrival">
        <lane id="to-Vlissingen_0" index="0" speed="13.89" length="723.69" shape="-2022.04,-5404.90 -2557.53,-5891.71"/>
        <lane id="to-Vlissingen_1" index="1" speed="13.89" length="723.69" shape="-2019.89,-5407.27 -2555.38,-5894.08"/>
        <lane id="to-Vlissingen_2" index="2" speed="13.89" length="723.69" shape="-2017.74,-5409.64 -2553.23,-5896.45"/>
        <lane id="to-Vlissingen_3" index="3" speed="13.89" length="723.69" shape="-2015.59,-5412.01 -2551.08,-5898.82"/>
    </edge>
    <edge id="veere-gapinge" from="veere" to="gapinge" priority="4" type="rural">
        <lane id="veere-gapinge_0" index="0" speed="16.67" length="2177.82" shape="3178.14,5201.60 1000.32,5201.60"/>
    </edge>
    <edge id="veere-kleverskerke" from="veere" to="kleverskerke" priority="4" type="rural">
        <lane id="veere-kleverskerke_0" index="0" speed="16.67" length="3389.61" shape="3208.12,5173.78 4398.30,1999.98"/>
    </edge>
    <edge id="veere-vrouwenpolder" from="veere" to="vrouwenpolder" priority="4" type="rural">
        <lane id="veere-vrouwenpolder_0" index="0" speed="16.67" length="4002.91" shape="3187.18,5217.78 614.86,8284.77"/>
    </edge>
    <edge id="veere-zanddijk" from="veere" to="zanddijk" priority="6" type="main">
        <lane id="veere-zanddijk_0" index="0" speed="22.22" length="1369.29" shape="3190.10,5178.71 2698.55,3900.69"/>
    </edge>
    <edge id="veersepoort-dampoort" from="veersepoort" to="dampoort" priority="8" type="trunk">
        <lane id="veersepoort-dampoort_0" index="0" speed="27.78" length="1580.00" shape="1601.80,1582.57 2188.60,115.57"/>
        <lane id="veersepoort-dampoort_1" index="1" speed="27.78" length="1580.00" shape="1604.77,1583.75 2191.57,116.76"/>
    </edge>
    <edge id="veersepoort-laurens" from="veersepoort" to="laurens" priority="8" type="trunk">
        <lane id="veersepoort-laurens_0" index="0" speed="27.78" length="2179.82" shape="1587.07,1615.26 -180.06,2891.52"/>
        <lane id="veersepoort-laurens_1" index="1" speed="27.78" length="2179.82" shape="1585.20,1612.66 -181.93,2888.93"/>
    </edge>
    <edge id="veersepoort-zanddijk" from="veersepoort" to="zanddijk" priority="6" type="main">
        <lane id="veersepoort-zanddijk_0" index="0" speed="22.22" length="2527.30" shape="1610.97,1619.23 2701.39,3899.20"/>
    </edge>
    <edge id="vlissingen-abeele" from="vlissingen" to="abeele" priority="7" type="avenue">
        <lane id="vlissingen-abeele_0" index="0" speed="19.44" length="1992.95" shape="-2000.41,-5373.48 -2391.26,-3419.23"/>
        <lane id="vlissingen-abeele_1" index="1" speed="19.44" length="1992.95" shape="-2003.55,-5374.11 -2394.40,-3419.86"/>
    </edge>
    <edge id="vlissingen-off40e" from="vlissingen" to="off40e" priority="9" type="motorway">
        <lane id="vlissingen-off40e_0" index="0" speed="27.78" length="1605.08" shape="-1963.14,-5390.45 -472.61,-4795.01"/>
        <lane id="vlissingen-off40e_1" index="1" speed="27.78" length="1605.08" shape="-1964.36,-5387.49 -473.80,-4792.04"/>
    </edge>
    <edge id="vlissingen-ritthem" from="vlissingen" to="ritthem" priority="4" type="rural">
        <lane id="vlissingen-ritthem_0" index="0" speed="16.67" length="3337.51" shape="-1961.61,-5402.73 1374.45,-5500.85"/>
    </edge>
    <edge id="vrouwenpolder-N57" from="vrouwenpolder" to="N57" priority="8" type="trunk">
        <lane id="vrouwenpolder-N57_0" index="0" speed="27.78" length="2732.77" shape="622.05,8314.32 2603.31,10196.52"/>
        <lane id="vrouwenpolder-N57_1" index="1" speed="27.78" length="2732.77" shape="619.84,8316.64 2601.10,10198.84"/>
    </edge>
    <edge id="vrouwenpolder-serooskerke" from="vrouwenpolder" to="serooskerke" priority="8" type="express">
        <lane id="vrouwenpolder-serooskerke_0" index="0" speed="27.78" length="3099.44" shape="588.67,8284.03 -991.43,5617.60"/>
    </edge>
    <edge id="vrouwenpolder-veere" from="vrouwenpolder" to="veere" priority="4" type="rural">
        <lane id="vrouwenpolder-veere_0" index="0" speed="16.67" length="4002.91" shape="612.41,8282.72 3184.73,5215.72"/>
    </edge>
    <edge id="westkapelle-domburg" from="westkapelle" to="domburg" priority="6" type="main">
        <lane id="westkapelle-domburg_0" index="0" speed="22.22" length="5281.47" shape="-11996.48,3301.19 -8212.46,6985.63"/>
    </edge>
    <edge id="westkapelle-zoutelande" from="westkapelle" to="zoutelande" priority="6" type="main">
        <lane id="westkapelle-zoutelande_0" index="0" speed="22.22" length="4381.92" shape="-11998.65,3296.54 -8801.88,299.57"/>
    </edge>
    <edge id="zanddijk-veere" from="zanddijk" to="veere" priority="6" type="main">
        <lane id="zanddijk-veere_0" index="0" speed="22.22" length="1369.29" shape="2701.54,3899.54 3193.08,5177.56"/>
    </edge>
    <edge id="zanddijk-veersepoort" from="zanddijk" to="veersepoort" priority="6" type="main">
        <lane id="zanddijk-veersepoort_0" index="0" speed="22.22" length="2527.30" shape="2698.50,3900.58 1608.09,1620.61"/>
    </edge>
    <edge id="zoutelande-biggekerke" from="zoutelande" to="biggekerke" priority="6" type="main">
        <lane id="zoutelande-biggekerke_0" index="0" speed="22.22" length="2792.77" shape="-8799.10,298.29 -6022.22,0.77"/>
    </edge>
    <edge id="zoutelande-westkapelle" from="zoutelande" to="westkapelle" priority="6" type="main">
        <lane id="zoutelande-westkapelle_0" index="0" speed="22.22" length="4381.92" shape="-8799.69,301.90 -11996.46,3298.88"/>
    </edge>

    <tlLogic id="dampoort" type="actuated" programID="0" offset="0">
        <phase duration="38" state="rrrGGGgrrrGGGg" minDur="13" maxDur="50"/>
        <phase duration="6"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="38" state="GGgrrrrGGgrrrr" minDur="7" maxDur="50"/>
        <phase duration="6"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="exit37" type="actuated" programID="0" offset="0">
        <phase duration="39" state="GGggrrrGGggrrr" minDur="8" maxDur="50"/>
        <phase duration="5"  state="yyyyrrryyyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="39" state="rrrrgGgrrrrGGg" minDur="10" maxDur="50"/>
        <phase duration="5"  state="rrrryyyrrrryyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="exit38" type="actuated" programID="0" offset="0">
        <phase duration="38" state="rrrrGGgrrrrrGGg" minDur="13" maxDur="50"/>
        <phase duration="6"  state="rrrryyyrrrrryyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrr"/>
        <phase duration="38" state="ggggrrrGGGGgrrr" minDur="8" maxDur="50"/>
        <phase duration="6"  state="yyyyrrryyyyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="exit39" type="actuated" programID="0" offset="0">
        <phase duration="24" state="rrrrrrrrrGGGGggrrrrGGgg" minDur="8" maxDur="50"/>
        <phase duration="5"  state="rrrrrrrrryyyyyyrrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="24" state="GGGggrrrrrrrrrrGGggrrrr" minDur="8" maxDur="50"/>
        <phase duration="5"  state="yyyyyrrrrrrrrrryyyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="24" state="rrrrrGGGGrrrrrrrrrrrrrr" minDur="10" maxDur="50"/>
        <phase duration="5"  state="rrrrryyyyrrrrrrrrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="exit40" type="actuated" programID="0" offset="0">
        <phase duration="39" state="GGgrrrrGGgrrrr" minDur="10" maxDur="50"/>
        <phase duration="5"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="39" state="rrrgGggrrrGGgg" minDur="8" maxDur="50"/>
        <phase duration="5"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="laurens" type="actuated" programID="0" offset="0">
        <phase duration="38" state="GgGrGG" minDur="13" maxDur="50"/>
        <phase duration="6"  state="yyyryy"/>
        <phase duration="1"  state="rrrrrr"/>
        <phase duration="38" state="rrGGGr" minDur="7" maxDur="50"/>
        <phase duration="6"  state="rryyyr"/>
        <phase duration="1"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="nieuwland" type="actuated" programID="0" offset="0">
        <phase duration="39" state="GGGgrr" minDur="10" maxDur="50"/>
        <phase duration="5"  state="yyyyrr"/>
        <phase duration="1"  state="rrrrrr"/>
        <phase duration="39" state="GrrrGG" minDur="10" maxDur="50"/>
        <phase duration="5"  state="yrrryy"/>
        <phase duration="1"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="serooskerke" type="actuated" programID="0" offset="0">
        <phase duration="23" state="GGGgrrrrGGggrrrrrrrr" minDur="13" maxDur="50"/>
        <phase duration="6"  state="yyyyrrrryyyyrrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="23" state="rrrrGGggrrrrrrrrGGGg" minDur="10" maxDur="50"/>
        <phase duration="6"  state="rrrryyyyrrrrrrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="23" state="rrrrrrrrrrrrGGGGGrrr" minDur="7" maxDur="50"/>
        <phase duration="6"  state="rrrrrrrrrrrryyyyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="sloe" type="actuated" programID="0" offset="0">
        <phase duration="38" state="GGgrrrGGGgrrr" minDur="13" maxDur="50"/>
        <phase duration="6"  state="yyyrrryyyyrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrr"/>
        <phase duration="38" state="rrrGGgrrrrGGg" minDur="10" maxDur="50"/>
        <phase duration="6"  state="rrryyyrrrryyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="veersepoort" type="actuated" programID="0" offset="0">
        <phase duration="38" state="rrGGGGGg" minDur="13" maxDur="50"/>
        <phase duration="6"  state="rryyyyyy"/>
        <phase duration="1"  state="rrrrrrrr"/>
        <phase duration="38" state="GGGrrrrr" minDur="10" maxDur="50"/>
        <phase duration="6"  state="yyyrrrrr"/>
        <phase duration="1"  state="rrrrrrrr"/>
    </tlLogic>

    <junction id="E312" type="dead_end" x="9600.00" y="-400.00" incLanes="merge37e-E312_0 merge37e-E312_1" intLanes="" shape="9600.00,-400.00 9599.82,-393.60 9600.43,-406.39"/>
    <junction id="Middelburg" type="dead_end" x="550.00" y="100.00" incLanes="to-Middelburg_0 to-Middelburg_1 to-Middelburg_2 to-Middelburg_3 to-Middelburg_4" intLanes="" shape="564.77,93.85 550.00,100.00"/>
    <junction id="N254" type="dead_end" x="8000.00" y="-4200.00" incLanes="sloe-N254_0 sloe-N254_1" intLanes="" shape="8000.00,-4200.00 7997.98,-4206.07 8000.00,-4200.00"/>
    <junction id="N57" type="dead_end" x="2600.00" y="10200.00" incLanes="vrouwenpolder-N57_0 vrouwenpolder-N57_1" intLanes="" shape="2600.00,10200.00 2604.41,10195.36 2600.00,10200.00"/>
    <junction id="Veere" type="dead_end" x="3750.00" y="5550.00" incLanes="to-Veere_0 to-Veere_1 to-Veere_2 to-Veere_3" intLanes="" shape="3756.87,5539.20 3750.00,5550.00"/>
    <junction id="Vlissingen" type="dead_end" x="-2550.00" y="-5900.00" incLanes="to-Vlissingen_0 to-Vlissingen_1 to-Vlissingen_2 to-Vlissingen_3" intLanes="" shape="-2558.61,-5890.53 -2550.00,-5900.00"/>
    <junction id="aagtekerke" type="priority" x="-7000.00" y="5100.00" incLanes="meliskerke-aagtekerke_0 domburg-aagtekerke_0" intLanes=":aagtekerke_0_0 :aagtekerke_1_0" shape="-6996.91,5098.63 -7003.29,5099.21 -6997.87,5102.63 -6997.10,5101.27 -6996.91,5100.74 -6996.83,5100.19 -6996.84,5099.52" radius="5.09">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="abeele" type="priority" x="-2400.00" y="-3400.00" incLanes="stromenwijk-abeele_0 souburg-abeele_0 vlissingen-abeele_0 vlissingen-abeele_1 koudekerke-abeele_0" intLanes=":abeele_0_0 :abeele_1_0 :abeele_12_0 :abeele_3_0 :abeele_4_0 :abeele_5_0 :abeele_6_0 :abeele_7_0 :abeele_13_0 :abeele_9_0 :abeele_10_0 :abeele_11_0" shape="-2397.28,-3380.29 -2391.17,-3382.17 -2392.07,-3386.87 -2391.66,-3390.87 -2389.94,-3394.17 -2386.91,-3396.76 -2382.57,-3398.66 -2376.92,-3399.85 -2377.76,-3406.19 -2382.22,-3406.00 -2385.70,-3406.73 -2388.18,-3408.38 -2389.67,-3410.97 -2390.18,-3414.48 -2389.69,-3418.92 -2402.24,-3421.43 -2403.69,-3413.74 -2404.90,-3407.81 -2406.44,-3403.04 -2408.86,-3398.82 -2412.73,-3394.54 -2418.61,-3389.58 -2414.68,-3384.53 -2410.59,-3387.22 -2406.98,-3388.55 -2403.84,-3388.52 -2401.18,-3387.13 -2398.99,-3384.39" radius="15.00">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="000000000000" foes="110100110000" cont="0"/>
        <request index="2"  response="000011000000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="010110000110" foes="010110000110" cont="0"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="000000000000" foes="110000111100" cont="0"/>
        <request index="8"  response="000000000011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000000" foes="000000000000" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="0"/>
    </junction>
    <junction id="arnemuiden" type="priority" x="4400.00" y="500.00" incLanes="kleverskerke-arnemuiden_0 exit37-arnemuiden_0 dampoort-arnemuiden_0" intLanes=":arnemuiden_0_0 :arnemuiden_1_0 :arnemuiden_2_0 :arnemuiden_3_0 :arnemuiden_4_0 :arnemuiden_5_0" shape="4396.80,515.19 4403.20,515.19 4403.26,509.71 4403.59,505.54 4404.41,502.15 4405.94,499.04 4408.39,495.69 4411.98,491.58 4407.25,487.27 4404.31,490.03 4401.10,492.15 4397.63,493.62 4393.90,494.44 4389.89,494.61 4385.63,494.13 4384.48,500.43 4388.25,501.46 4391.33,503.07 4393.72,505.24 4395.43,507.99 4396.46,511.30" radius="12.52">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="0"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="biggekerke" type="priority" x="-6000.00" y="0.00" incLanes="koudekerke-biggekerke_0 zoutelande-biggekerke_0 meliskerke-biggekerke_0" intLanes=":biggekerke_0_0 :biggekerke_1_0 :biggekerke_2_0 :biggekerke_6_0 :biggekerke_4_0 :biggekerke_5_0" shape="-5986.77,-9.92 -5991.52,-14.20 -5996.56,-8.99 -6000.81,-5.57 -6004.91,-3.49 -6009.46,-2.31 -6015.08,-1.56 -6022.39,-0.82 -6021.71,5.54 -6017.40,5.39 -6014.40,6.01 -6012.72,7.39 -6012.36,9.53 -6013.31,12.44 -6015.58,16.11 -6010.39,19.85 -6005.66,13.28 -6002.15,8.43 -5999.17,4.49 -5996.07,0.65 -5992.16,-3.88" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000011" foes="100011" cont="1"/>
        <request index="4" response="000010" foes="000010" cont="0"/>
        <request index="5" response="001110" foes="001110" cont="0"/>
    </junction>
    <junction id="dampoort" type="traffic_light" x="2200.00" y="100.00" incLanes="arnemuiden-dampoort_0 exit38-dampoort_0 exit38-dampoort_1 middelburg-dampoort_0 veersepoort-dampoort_0 veersepoort-dampoort_1" intLanes=":dampoort_0_0 :dampoort_1_0 :dampoort_14_0 :dampoort_3_0 :dampoort_4_0 :dampoort_4_1 :dampoort_15_0 :dampoort_7_0 :dampoort_8_0 :dampoort_16_0 :dampoort_10_0 :dampoort_11_0 :dampoort_11_1 :dampoort_17_0" shape="2221.14,107.10 2222.28,100.80 2217.92,99.59 2214.66,97.74 2212.51,95.27 2211.48,92.16 2211.55,88.42 2212.73,84.05 2200.73,79.60 2198.57,84.20 2195.92,87.68 2192.76,90.04 2189.11,91.29 2184.96,91.41 2180.31,90.43 2178.38,96.53 2182.60,98.30 2185.71,100.59 2187.72,103.40 2188.62,106.73 2188.42,110.59 2187.12,114.97 2199.00,119.73 2201.34,115.06 2204.22,111.42 2207.64,108.81 2211.60,107.21 2216.10,106.64" radius="15.00">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="domburg" type="priority" x="-8200.00" y="7000.00" incLanes="oostkapelle-domburg_0 aagtekerke-domburg_0 westkapelle-domburg_0" intLanes=":domburg_0_0 :domburg_6_0 :domburg_2_0 :domburg_3_0 :domburg_4_0 :domburg_5_0" shape="-8180.27,7005.24 -8179.62,6998.87 -8183.95,6998.05 -8187.02,6996.61 -8188.80,6994.56 -8189.32,6991.88 -8188.56,6988.58 -8186.53,6984.66 -8191.94,6981.24 -8194.88,6985.14 -8197.94,6987.70 -8201.12,6988.91 -8204.41,6988.78 -8207.82,6987.30 -8211.34,6984.49 -8215.81,6989.07 -8209.67,6994.86 -8204.69,6998.88 -8200.08,7001.52 -8195.01,7003.19 -8188.67,7004.30" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="exit37" type="traffic_light" x="5400.00" y="-600.00" incLanes="off37w-exit37_0 off37w-exit37_1 sloe-exit37_0 off37e-exit37_0 off37e-exit37_1 arnemuiden-exit37_0" intLanes=":exit37_0_0 :exit37_1_0 :exit37_14_0 :exit37_15_0 :exit37_4_0 :exit37_5_0 :exit37_16_0 :exit37_7_0 :exit37_8_0 :exit37_17_0 :exit37_18_0 :exit37_11_0 :exit37_12_0 :exit37_13_0" shape="5409.86,-583.82 5413.87,-588.80 5409.49,-593.19 5407.35,-597.40 5407.27,-601.54 5409.03,-605.69 5412.45,-609.94 5417.30,-614.40 5415.26,-616.86 5411.77,-614.48 5409.01,-613.74 5406.96,-614.63 5405.64,-617.17 5405.03,-621.34 5405.15,-627.15 5398.76,-627.60 5398.17,-623.35 5397.09,-620.57 5395.54,-619.25 5393.51,-619.40 5391.00,-621.01 5388.01,-624.10 5383.12,-619.97 5387.80,-613.83 5390.80,-608.22 5391.89,-603.07 5390.85,-598.32 5387.45,-593.88 5381.45,-589.68 5388.09,-582.14 5391.50,-585.27 5394.99,-587.26 5398.58,-588.11 5402.25,-587.82 5406.01,-586.39" radius="15.00">
        <request index="0"  response="00000000000000" foes="00001000100000" cont="0"/>
        <request index="1"  response="00000001000000" foes="11111001100000" cont="0"/>
        <request index="2"  response="00000111000000" foes="11000111100000" cont="1"/>
        <request index="3"  response="00000100000000" foes="10000100010000" cont="1"/>
        <request index="4"  response="10000100001000" foes="10000100001000" cont="0"/>
        <request index="5"  response="00001100000111" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111100000110" foes="01111100000110" cont="1"/>
        <request index="7"  response="00000000000000" foes="01000000000100" cont="0"/>
        <request index="8"  response="00000001000000" foes="11000001111100" cont="0"/>
        <request index="9"  response="00000001000011" foes="11000001100011" cont="1"/>
        <request index="10" response="00000001000010" foes="00100001000010" cont="1"/>
        <request index="11" response="00010000000010" foes="00010001000010" cont="0"/>
        <request index="12" response="00001110000110" foes="00001111000110" cont="0"/>
        <request index="13" response="00001100101110" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="exit38" type="traffic_light" x="2700.00" y="-1250.00" incLanes="off38w-exit38_0 off38w-exit38_1 nieuwland-exit38_0 off38e-exit38_0 off38e-exit38_1 dampoort-exit38_0 dampoort-exit38_1" intLanes=":exit38_0_0 :exit38_1_0 :exit38_15_0 :exit38_16_0 :exit38_4_0 :exit38_5_0 :exit38_17_0 :exit38_7_0 :exit38_8_0 :exit38_9_0 :exit38_9_1 :exit38_18_0 :exit38_12_0 :exit38_13_0 :exit38_19_0" shape="2711.87,-1226.03 2716.76,-1230.16 2711.99,-1236.77 2709.46,-1242.75 2709.20,-1248.21 2711.25,-1253.24 2715.64,-1257.96 2722.40,-1262.46 2720.84,-1265.26 2717.04,-1263.42 2714.38,-1262.79 2712.86,-1263.35 2712.48,-1265.11 2713.23,-1268.06 2715.12,-1272.22 2709.44,-1275.16 2707.19,-1271.49 2705.04,-1269.33 2702.99,-1268.70 2701.05,-1269.60 2699.20,-1272.02 2697.46,-1275.96 2691.44,-1273.79 2693.55,-1266.26 2693.92,-1260.00 2692.48,-1254.95 2689.10,-1251.04 2683.71,-1248.23 2676.20,-1246.45 2676.67,-1243.29 2681.02,-1243.47 2684.19,-1242.56 2686.17,-1240.54 2686.96,-1237.42 2686.56,-1233.20 2684.98,-1227.87 2696.98,-1223.42 2698.84,-1227.40 2700.95,-1229.97 2703.31,-1231.11 2705.92,-1230.84 2708.77,-1229.14" radius="15.00">
        <request index="0"  response="000011000000000" foes="000011000000000" cont="0"/>
        <request index="1"  response="111011001100000" foes="111111001100000" cont="0"/>
        <request index="2"  response="110000111100000" foes="110000111100000" cont="1"/>
        <request index="3"  response="100000100010000" foes="100000100010000" cont="1"/>
        <request index="4"  response="000000000001000" foes="100000100001000" cont="0"/>
        <request index="5"  response="000000000000100" foes="100011100000110" cont="0"/>
        <request index="6"  response="011100000000100" foes="011111100000110" cont="1"/>
        <request index="7"  response="010000000000000" foes="010000000000100" cont="0"/>
        <request index="8"  response="110000001110000" foes="110000001111100" cont="0"/>
        <request index="9"  response="110000001100000" foes="110000001100011" cont="0"/>
        <request index="10" response="110000001100000" foes="110000001100011" cont="0"/>
        <request index="11" response="001000001000010" foes="001000001000010" cont="1"/>
        <request index="12" response="000100000000000" foes="000100001000010" cont="0"/>
        <request index="13" response="000000000000100" foes="000011111000110" cont="0"/>
        <request index="14" response="000000000111100" foes="000011100111110" cont="1"/>
    </junction>
    <junction id="exit39" type="traffic_light" x="1000.00" y="-2400.00" incLanes="off39w-exit39_0 off39w-exit39_1 nieuwland-exit39_0 off39e-exit39_0 off39e-exit39_1 souburg-exit39_0 middelburg-exit39_0 middelburg-exit39_1" intLanes=":exit39_0_0 :exit39_1_0 :exit39_2_0 :exit39_23_0 :exit39_24_0 :exit39_5_0 :exit39_6_0 :exit39_7_0 :exit39_8_0 :exit39_9_0 :exit39_10_0 :exit39_11_0 :exit39_11_1 :exit39_25_0 :exit39_26_0 :exit39_15_0 :exit39_16_0 :exit39_27_0 :exit39_28_0 :exit39_19_0 :exit39_20_0 :exit39_29_0 :exit39_30_0" shape="1005.01,-2367.19 1011.03,-2369.35 1008.64,-2377.20 1007.63,-2384.04 1008.31,-2389.73 1010.95,-2394.16 1015.85,-2397.20 1023.30,-2398.73 1022.18,-2406.54 1017.73,-2406.28 1014.25,-2406.95 1011.76,-2408.57 1010.24,-2411.12 1009.71,-2414.62 1010.16,-2419.06 1003.88,-2420.27 1001.71,-2414.76 998.07,-2412.01 993.23,-2411.61 987.44,-2413.12 980.98,-2416.10 974.11,-2420.14 970.69,-2414.73 969.46,-2412.34 968.26,-2409.37 975.53,-2405.55 980.85,-2400.74 984.23,-2394.95 985.67,-2388.17 985.17,-2380.40 982.73,-2371.65 994.74,-2367.22 996.47,-2371.13 998.19,-2373.47 999.90,-2374.25 1001.61,-2373.46 1003.31,-2371.11" radius="15.00">
        <request index="0"  response="00000000001100000000000" foes="00000000001100000100000" cont="0"/>
        <request index="1"  response="11110000011100001000000" foes="11111100011100001100000" cont="0"/>
        <request index="2"  response="11100000111100000000000" foes="11101100111100011100000" cont="0"/>
        <request index="3"  response="11000011000011001000000" foes="11000011000011111100000" cont="1"/>
        <request index="4"  response="10000010000010001000000" foes="11000010000010111100000" cont="1"/>
        <request index="5"  response="00000000001100000011111" foes="00000000001100000011111" cont="0"/>
        <request index="6"  response="11111100011100000011100" foes="11111100011100000011110" cont="0"/>
        <request index="7"  response="11101100111100000011100" foes="11101100111100000011100" cont="0"/>
        <request index="8"  response="11000011000011000011000" foes="11000011000011000011000" cont="0"/>
        <request index="9"  response="00000000000000000001000" foes="01000001000000100001000" cont="0"/>
        <request index="10" response="00000000000000000011000" foes="11000011000000100011000" cont="0"/>
        <request index="11" response="00000000000000000000000" foes="11000111000000011100111" cont="0"/>
        <request index="12" response="00000100000000000000000" foes="11000111000000011100111" cont="0"/>
        <request index="13" response="00111100000000000000000" foes="00111111000000011000110" cont="1"/>
        <request index="14" response="00101100000000000000000" foes="00101111000000010000100" cont="1"/>
        <request index="15" response="01000000111111000000000" foes="01000000111111100001000" cont="0"/>
        <request index="16" response="11000000111110000000000" foes="11000000111110100011000" cont="0"/>
        <request index="17" response="11000000111100011000110" foes="11000000111100011000110" cont="1"/>
        <request index="18" response="00110000110000011000110" foes="00110000110000011000110" cont="1"/>
        <request index="19" response="00001000000000000000000" foes="00001000010000001000010" cont="0"/>
        <request index="20" response="00001000000000000000000" foes="00001000110000011000110" cont="0"/>
        <request index="21" response="00000100001111000011000" foes="00000111001111111011110" cont="1"/>
        <request index="22" response="00000100001110000011000" foes="00000110001110111011110" cont="1"/>
    </junction>
    <junction id="exit40" type="traffic_light" x="0.00" y="-4500.00" incLanes="ritthem-exit40_0 off40e-exit40_0 off40e-exit40_1 souburg-exit40_0 off40w-exit40_0 off40w-exit40_1" intLanes=":exit40_0_0 :exit40_1_0 :exit40_14_0 :exit40_3_0 :exit40_4_0 :exit40_15_0 :exit40_16_0 :exit40_7_0 :exit40_8_0 :exit40_17_0 :exit40_10_0 :exit40_11_0 :exit40_12_0 :exit40_18_0" shape="19.31,-4492.20 20.51,-4495.17 16.62,-4497.14 14.23,-4499.32 13.32,-4501.70 13.91,-4504.28 16.00,-4507.06 19.57,-4510.05 15.85,-4515.26 11.92,-4512.95 8.25,-4511.86 4.85,-4511.98 1.71,-4513.30 -1.16,-4515.84 -3.76,-4519.58 -9.33,-4516.42 -6.81,-4510.17 -6.84,-4504.97 -9.14,-4500.65 -13.46,-4497.02 -19.51,-4493.90 -27.01,-4491.11 -26.01,-4488.07 -24.26,-4480.27 -19.73,-4475.74 -16.57,-4478.57 -14.15,-4480.00 -12.48,-4480.01 -11.56,-4478.62 -11.38,-4475.82 -11.94,-4471.61 -5.66,-4470.41 -3.73,-4478.76 -1.22,-4485.54 2.09,-4490.52 6.45,-4493.46 12.11,-4494.10" radius="15.00">
        <request index="0"  response="10000000000000" foes="10001000010000" cont="0"/>
        <request index="1"  response="00000000100000" foes="01111000110000" cont="0"/>
        <request index="2"  response="00000111100000" foes="01100111110000" cont="1"/>
        <request index="3"  response="01000100000000" foes="01000100000000" cont="0"/>
        <request index="4"  response="00001100000111" foes="11001100000111" cont="0"/>
        <request index="5"  response="00111100000110" foes="00111100000110" cont="1"/>
        <request index="6"  response="00100010000100" foes="00100010000100" cont="1"/>
        <request index="7"  response="00000001000000" foes="00100001000100" cont="0"/>
        <request index="8"  response="00000000100000" foes="01100000111100" cont="0"/>
        <request index="9"  response="10000000100011" foes="11100000110011" cont="1"/>
        <request index="10" response="00000000000010" foes="00000000100010" cont="0"/>
        <request index="11" response="00001110000110" foes="00001111100110" cont="0"/>
        <request index="12" response="00001100010110" foes="00001100011110" cont="0"/>
        <request index="13" response="00001000010001" foes="00001000010001" cont="1"/>
    </junction>
    <junction id="gapinge" type="priority" x="1000.00" y="5200.00" incLanes="veere-gapinge_0 serooskerke-gapinge_0" intLanes=":gapinge_0_0 :gapinge_1_0" shape="1000.32,5203.20 1000.32,5196.80 999.85,5196.80 999.68,5196.82 999.52,5196.84 999.33,5196.87 999.06,5196.92" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="grijpskerke" type="priority" x="-3700.00" y="3900.00" incLanes="serooskerke-grijpskerke_0 noordweg-grijpskerke_0 meliskerke-grijpskerke_0 oostkapelle-grijpskerke_0" intLanes=":grijpskerke_0_0 :grijpskerke_1_0 :grijpskerke_12_0 :grijpskerke_3_0 :grijpskerke_4_0 :grijpskerke_5_0 :grijpskerke_6_0 :grijpskerke_7_0 :grijpskerke_13_0 :grijpskerke_9_0 :grijpskerke_10_0 :grijpskerke_11_0" shape="-3684.96,3913.25 -3681.55,3907.83 -3685.24,3905.04 -3687.57,3902.16 -3688.55,3899.18 -3688.17,3896.12 -3686.43,3892.97 -3683.34,3889.73 -3687.54,3884.91 -3691.82,3888.11 -3696.11,3890.27 -3700.40,3891.40 -3704.70,3891.48 -3709.01,3890.52 -3713.33,3888.52 -3716.55,3894.05 -3712.66,3896.85 -3709.65,3900.19 -3707.53,3904.08 -3706.30,3908.50 -3705.95,3913.46 -3706.50,3918.96 -3700.19,3920.04 -3699.06,3915.75 -3697.37,3912.72 -3695.11,3910.95 -3692.29,3910.45 -3688.91,3911.22" radius="15.00">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="000000000000" foes="111100110000" cont="0"/>
        <request index="2"  response="000011000000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="0"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="000000000000" foes="110000111100" cont="0"/>
        <request index="8"  response="000000000011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="0"/>
    </junction>
    <junction id="kleverskerke" type="priority" x="4400.00" y="2000.00" incLanes="arnemuiden-kleverskerke_0 veere-kleverskerke_0" intLanes=":kleverskerke_0_0 :kleverskerke_1_0" shape="4403.20,1999.42 4396.80,1999.42 4402.79,2001.67 4403.08,2000.86 4403.15,2000.57 4403.18,2000.27 4403.20,1999.91" radius="2.72">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="koudekerke" type="priority" x="-4200.00" y="-2000.00" incLanes="stromenwijk-koudekerke_0 abeele-koudekerke_0 biggekerke-koudekerke_0" intLanes=":koudekerke_0_0 :koudekerke_1_0 :koudekerke_2_0 :koudekerke_3_0 :koudekerke_4_0 :koudekerke_6_0" shape="-4182.95,-1988.61 -4180.27,-1994.42 -4184.10,-1996.59 -4186.52,-1998.93 -4187.52,-2001.43 -4187.11,-2004.10 -4185.28,-2006.92 -4182.04,-2009.91 -4185.97,-2014.96 -4192.38,-2009.99 -4197.08,-2006.25 -4200.84,-2003.02 -4204.41,-1999.60 -4208.54,-1995.24 -4213.99,-1989.24 -4209.23,-1984.96 -4205.72,-1988.16 -4201.85,-1990.32 -4197.65,-1991.44 -4193.09,-1991.53 -4188.19,-1990.59" radius="15.00">
        <request index="0" response="001000" foes="001000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000000" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="001100" foes="001110" cont="1"/>
    </junction>
    <junction id="laurens" type="traffic_light" x="-200.00" y="2900.00" incLanes="veersepoort-laurens_0 veersepoort-laurens_1 noordweg-laurens_0 serooskerke-laurens_0" intLanes=":laurens_0_0 :laurens_6_0 :laurens_2_0 :laurens_3_0 :laurens_4_0 :laurens_5_0" shape="-179.12,2892.82 -186.62,2882.44 -190.43,2884.72 -193.76,2885.70 -196.60,2885.38 -198.95,2883.76 -200.83,2880.84 -202.21,2876.62 -208.44,2878.09 -206.44,2886.78 -205.20,2893.39 -204.80,2898.93 -205.28,2904.44 -206.70,2910.97 -209.13,2919.54 -202.99,2921.36 -200.44,2913.81 -197.81,2908.45 -194.73,2904.48 -190.84,2901.09 -185.76,2897.47" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="000000" foes="000000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001010" cont="0"/>
    </junction>
    <junction id="meliskerke" type="priority" x="-7300.00" y="1800.00" incLanes="aagtekerke-meliskerke_0 grijpskerke-meliskerke_0 biggekerke-meliskerke_0" intLanes=":meliskerke_0_0 :meliskerke_6_0 :meliskerke_2_0 :meliskerke_3_0 :meliskerke_4_0 :meliskerke_5_0" shape="-7301.27,1821.41 -7294.89,1820.83 -7294.95,1816.48 -7294.21,1813.37 -7292.67,1811.52 -7290.34,1810.91 -7287.22,1811.56 -7283.29,1813.45 -7280.07,1807.92 -7284.49,1804.86 -7287.58,1801.62 -7289.33,1798.20 -7289.74,1794.60 -7288.82,1790.82 -7286.56,1786.85 -7291.75,1783.11 -7296.59,1790.13 -7299.75,1795.78 -7301.51,1800.89 -7302.16,1806.30 -7301.98,1812.86" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="merge37e" type="priority" x="6103.00" y="-637.00" incLanes="on37e-merge37e_0 on37e-merge37e_1 on37e-merge37e_2" intLanes=":merge37e_0_0 :merge37e_0_1" shape="6117.90,-635.99 6118.34,-642.38 6111.94,-643.05 6107.26,-643.95 6103.43,-644.95 6099.60,-645.93 6094.91,-646.75 6088.51,-647.29 6088.06,-637.70" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge37w" type="priority" x="4703.00" y="-696.00" incLanes="on37w-merge37w_0 on37w-merge37w_1 on37w-merge37w_2" intLanes=":merge37w_0_0 :merge37w_0_1" shape="4715.35,-683.17 4717.59,-692.50 4688.42,-699.51 4686.92,-693.28 4693.10,-691.55 4697.55,-689.87 4704.72,-686.57 4709.17,-684.89" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge38e" type="priority" x="3397.00" y="-1154.00" incLanes="on38e-merge38e_0 on38e-merge38e_1 on38e-merge38e_2" intLanes=":merge38e_0_0 :merge38e_0_1" shape="3411.58,-1150.49 3413.08,-1156.72 3406.90,-1158.45 3402.45,-1160.13 3395.28,-1163.43 3390.83,-1165.11 3384.65,-1166.83 3382.41,-1157.50" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge38w" type="priority" x="2081.00" y="-1584.00" incLanes="on38w-merge38w_0 on38w-merge38w_1 on38w-merge38w_2" intLanes=":merge38w_0_0 :merge38w_0_1" shape="2088.04,-1567.64 2093.42,-1575.59 2068.58,-1592.41 2064.99,-1587.11 2070.17,-1583.32 2073.74,-1580.18 2079.29,-1574.57 2082.86,-1571.43" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge39e" type="priority" x="1619.00" y="-2066.00" incLanes="on39e-merge39e_0 on39e-merge39e_1 on39e-merge39e_2" intLanes=":merge39e_0_0 :merge39e_0_1" shape="1631.42,-2057.59 1635.01,-2062.89 1629.83,-2066.68 1626.26,-2069.82 1620.71,-2075.43 1617.14,-2078.57 1611.96,-2082.36 1606.58,-2074.41" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge39w" type="priority" x="636.00" y="-3002.00" incLanes="on39w-merge39w_0 on39w-merge39w_1 on39w-merge39w_2" intLanes=":merge39w_0_0 :merge39w_0_1" shape="633.78,-2984.33 642.45,-2988.46 629.54,-3015.54 623.77,-3012.79 626.31,-3006.90 627.81,-3002.38 629.74,-2994.73 631.24,-2990.22" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge40e" type="priority" x="364.00" y="-3898.00" incLanes="on40e-merge40e_0 on40e-merge40e_1 on40e-merge40e_2" intLanes=":merge40e_0_0 :merge40e_0_1" shape="370.46,-3884.46 376.23,-3887.21 373.69,-3893.10 372.19,-3897.62 370.26,-3905.27 368.76,-3909.78 366.22,-3915.67 357.55,-3911.54" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge40w" type="priority" x="-667.00" y="-4723.00" incLanes="on40w-merge40w_0 on40w-merge40w_1 on40w-merge40w_2" intLanes=":merge40w_0_0 :merge40w_0_1" shape="-657.37,-4708.15 -653.44,-4716.91 -680.22,-4729.71 -683.12,-4724.01" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="middelburg" type="priority" x="300.00" y="-500.00" incLanes="dampoort-middelburg_0 exit39-middelburg_0 exit39-middelburg_1 stromenwijk-middelburg_0 noordweg-middelburg_0" intLanes=":middelburg_0_0 :middelburg_1_0 :middelburg_2_0 :middelburg_3_0 :middelburg_4_0 :middelburg_5_0 :middelburg_5_1 :middelburg_7_0 :middelburg_17_0 :middelburg_9_0 :middelburg_10_0 :middelburg_11_0 :middelburg_12_0 :middelburg_13_0 :middelburg_14_0 :middelburg_18_0 :middelburg_19_0" shape="312.57,-469.83 327.34,-475.99 325.97,-480.09 325.72,-483.18 326.59,-485.24 328.57,-486.29 331.66,-486.31 335.87,-485.32 337.80,-491.42 328.60,-494.76 321.39,-498.35 316.16,-502.18 312.92,-506.26 311.67,-510.58 312.40,-515.15 300.39,-519.58 298.24,-514.91 295.57,-511.23 292.41,-508.54 288.73,-506.84 284.55,-506.13 279.87,-506.42 278.87,-500.10 283.63,-498.95 287.09,-497.20 289.27,-494.86 290.16,-491.93 289.75,-488.40 288.06,-484.28 293.71,-481.29 296.77,-484.99 300.10,-485.65 303.52,-483.86 306.86,-480.24 309.93,-475.36" radius="15.00">
        <request index="0"  response="00000000000000000" foes="00000000000000000" cont="0"/>
        <request index="1"  response="10000000011100000" foes="10001100011100000" cont="0"/>
        <request index="2"  response="01110000111100000" foes="01111100111100000" cont="0"/>
        <request index="3"  response="01000010111100000" foes="01000010111100000" cont="0"/>
        <request index="4"  response="00000000000000000" foes="01000010000000000" cont="0"/>
        <request index="5"  response="00000000000000000" foes="01000010000001110" cont="0"/>
        <request index="6"  response="00000000000000000" foes="01000010000001110" cont="0"/>
        <request index="7"  response="00000000000000000" foes="11001110000001110" cont="0"/>
        <request index="8"  response="00110000000000000" foes="00111110000001100" cont="1"/>
        <request index="9"  response="00100000000000000" foes="00100000000000000" cont="0"/>
        <request index="10" response="01100000111110000" foes="01100000111111000" cont="0"/>
        <request index="11" response="01100000110000110" foes="01100000110000110" cont="0"/>
        <request index="12" response="11100000110000110" foes="11100000110000110" cont="0"/>
        <request index="13" response="00000000000000000" foes="00000000100000100" cont="0"/>
        <request index="14" response="00000000000000000" foes="00001111100000100" cont="0"/>
        <request index="15" response="00000000011110000" foes="00001110011111100" cont="1"/>
        <request index="16" response="00000000010000000" foes="00001000010000010" cont="1"/>
    </junction>
    <junction id="nieuwland" type="traffic_light" x="3400.00" y="-2600.00" incLanes="sloe-nieuwland_0 exit39-nieuwland_0 exit38-nieuwland_0" intLanes=":nieuwland_0_0 :nieuwland_1_0 :nieuwland_2_0 :nieuwland_6_0 :nieuwland_4_0 :nieuwland_5_0" shape="3416.36,-2602.55 3414.18,-2608.56 3406.96,-2606.01 3401.54,-2604.33 3396.98,-2603.27 3392.33,-2602.60 3386.65,-2602.08 3379.01,-2601.46 3379.54,-2595.08 3383.92,-2595.09 3387.08,-2594.30 3389.03,-2592.69 3389.76,-2590.27 3389.28,-2587.05 3387.59,-2583.01 3393.27,-2580.07 3396.50,-2586.32 3399.19,-2591.03 3401.92,-2594.61 3405.29,-2597.45 3409.91,-2599.96" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000011" foes="100011" cont="1"/>
        <request index="4" response="000010" foes="000010" cont="0"/>
        <request index="5" response="001110" foes="001110" cont="0"/>
    </junction>
    <junction id="noordweg" type="priority" x="-600.00" y="1200.00" incLanes="laurens-noordweg_0 middelburg-noordweg_0 stromenwijk-noordweg_0 grijpskerke-noordweg_0" intLanes=":noordweg_0_0 :noordweg_1_0 :noordweg_12_0 :noordweg_3_0 :noordweg_4_0 :noordweg_5_0 :noordweg_6_0 :noordweg_7_0 :noordweg_13_0 :noordweg_9_0 :noordweg_10_0 :noordweg_11_0" shape="-598.46,1220.50 -592.23,1219.03 -593.92,1211.28 -594.71,1205.30 -594.53,1200.27 -593.28,1195.39 -590.88,1189.82 -587.24,1182.74 -592.90,1179.75 -595.23,1183.43 -597.54,1185.62 -599.84,1186.34 -602.12,1185.57 -604.38,1183.32 -606.63,1179.59 -612.35,1182.45 -610.16,1187.90 -609.19,1193.07 -609.43,1197.95 -610.88,1202.56 -613.54,1206.88 -617.41,1210.92 -613.21,1215.75 -609.66,1213.15 -606.55,1211.90 -603.87,1212.01 -601.63,1213.48 -599.83,1216.31" radius="15.00">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="000000000000" foes="111100110000" cont="0"/>
        <request index="2"  response="000011000000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="0"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="000000000000" foes="110000111100" cont="0"/>
        <request index="8"  response="000000000011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="0"/>
    </junction>
    <junction id="off37e" type="priority" x="4882.00" y="-797.00" incLanes="merge38e-off37e_0 merge38e-off37e_1" intLanes=":off37e_0_0 :off37e_0_1 :off37e_2_0 :off37e_2_1" shape="4936.88,-788.30 4937.88,-794.62 4937.90,-794.80 4938.15,-801.19 4926.96,-801.32 4917.74,-800.99 4909.54,-800.63 4901.38,-800.69 4892.33,-801.57 4881.42,-803.72 4879.93,-797.50" radius="1.50">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="off37w" type="priority" x="5946.00" y="-504.00" incLanes="E312-off37w_0 E312-off37w_1" intLanes=":off37w_0_0 :off37w_0_1 :off37w_2_0 :off37w_2_1" shape="5947.90,-497.54 5948.08,-503.94 5942.58,-504.18 5938.54,-504.54 5935.21,-505.00 5931.90,-505.58 5927.88,-506.25 5922.43,-507.02 5921.61,-500.68 5921.62,-500.26 5922.59,-493.93 5927.96,-494.90 5931.92,-495.81 5935.19,-496.60 5938.46,-497.20 5942.46,-497.54" radius="1.50">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="off38e" type="priority" x="2284.00" y="-1616.00" incLanes="merge39e-off38e_0 merge39e-off38e_1" intLanes=":off38e_0_0 :off38e_1_0 :off38e_1_1 :off38e_3_0" shape="2285.02,-1615.51 2287.52,-1621.46 2287.21,-1621.59 2287.10,-1621.65 2287.00,-1621.70 2286.88,-1621.78 2286.72,-1621.89 2283.13,-1616.59 2283.80,-1616.14 2284.05,-1616.00 2284.30,-1615.86 2284.60,-1615.71" radius="1.50">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="off38w" type="priority" x="3218.00" y="-1053.00" incLanes="merge37w-off38w_0 merge37w-off38w_1" intLanes=":off38w_0_0 :off38w_0_1 :off38w_2_0 :off38w_2_1" shape="3218.58,-1046.28 3220.07,-1052.50 3215.70,-1053.66 3212.54,-1054.72 3210.00,-1055.79 3207.49,-1056.99 3204.45,-1058.44 3200.29,-1060.23 3197.87,-1054.31 3197.76,-1053.80 3197.51,-1047.40 3202.02,-1047.35 3205.38,-1047.47 3208.15,-1047.61 3210.90,-1047.57 3214.19,-1047.19" radius="1.50">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="off39e" type="priority" x="827.00" y="-2927.00" incLanes="merge40e-off39e_0 merge40e-off39e_1" intLanes=":off39e_0_0 :off39e_1_0 :off39e_1_1 :off39e_3_0" shape="828.41,-2925.10 833.50,-2929.09 832.75,-2930.06 832.51,-2930.42 832.30,-2930.79 832.06,-2931.26 831.76,-2931.89 825.98,-2929.14 826.75,-2927.57 827.05,-2927.03 827.38,-2926.51 827.82,-2925.91" radius="1.66">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="1000" cont="0"/>
        <request index="3" response="0000" foes="0110" cont="0"/>
    </junction>
    <junction id="off39w" type="priority" x="1416.00" y="-2034.00" incLanes="merge38w-off39w_0 merge38w-off39w_1" intLanes=":off39w_0_0 :off39w_0_1 :off39w_2_0 :off39w_2_1" shape="1413.66,-2027.86 1417.24,-2033.16 1414.28,-2035.31 1412.27,-2037.11 1410.77,-2038.79 1409.38,-2040.59 1407.67,-2042.76 1405.24,-2045.52 1400.56,-2041.15 1400.20,-2040.64 1397.72,-2034.74 1401.18,-2033.40 1403.81,-2032.54 1405.99,-2031.86 1408.11,-2031.06 1410.54,-2029.82" radius="1.50">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="off40e" type="priority" x="-473.00" y="-4790.00" incLanes="vlissingen-off40e_0 vlissingen-off40e_1" intLanes=":off40e_0_0 :off40e_0_1 :off40e_2_0 :off40e_2_1" shape="-462.91,-4781.15 -458.69,-4785.96 -458.36,-4786.62 -456.92,-4792.85 -460.16,-4793.53 -462.59,-4793.93 -464.60,-4794.25 -466.58,-4794.66 -468.92,-4795.35 -472.02,-4796.50 -474.39,-4790.56 -471.54,-4789.24 -469.59,-4787.98 -468.16,-4786.66 -466.84,-4785.15 -465.22,-4783.36" radius="1.50">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="off40w" type="priority" x="173.00" y="-3973.00" incLanes="merge39w-off40w_0 merge39w-off40w_1" intLanes=":off40w_0_0 :off40w_1_0 :off40w_1_1 :off40w_4_0" shape="168.57,-3967.43 174.34,-3970.19 168.47,-3980.97 161.77,-3990.95 154.48,-4000.43 146.84,-4009.70 139.10,-4019.06 131.49,-4028.80 126.35,-4024.98 126.19,-4024.85 121.44,-4020.56 130.00,-4011.75 138.71,-4003.55 147.25,-3995.50 155.29,-3987.11 162.50,-3977.91" radius="2.19">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="1000" cont="0"/>
        <request index="3" response="0110" foes="0110" cont="1"/>
    </junction>
    <junction id="on37e" type="priority" x="5803.00" y="-651.00" incLanes="exit37-on37e_0 off37e-on37e_0 off37e-on37e_1" intLanes=":on37e_0_0 :on37e_1_0 :on37e_1_1" shape="5775.95,-652.26 5776.40,-661.85 5769.31,-662.44 5764.14,-663.40 5759.96,-664.70 5755.83,-666.30 5750.81,-668.16 5743.95,-670.24 5743.12,-667.15 5743.08,-666.98 5742.08,-660.66 5749.36,-659.14 5754.65,-657.45 5758.94,-655.74 5763.25,-654.19 5768.59,-652.98" radius="1.63">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on37w" type="priority" x="4995.00" y="-626.00" incLanes="exit37-on37w_0 off37w-on37w_0 off37w-on37w_1" intLanes=":on37w_0_0 :on37w_1_0 :on37w_1_1" shape="5021.60,-609.37 5023.01,-612.25 5019.94,-613.77 5017.52,-615.01 5015.76,-615.96 5014.66,-616.61 5014.22,-616.98 5014.45,-617.05 5015.26,-623.40 5011.62,-622.01 5009.39,-612.68 5012.03,-612.12 5014.03,-611.79 5015.67,-611.52 5017.28,-611.14 5019.15,-610.49" radius="1.66">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on38e" type="priority" x="3105.00" y="-1224.00" incLanes="exit38-on38e_0 off38e-on38e_0 off38e-on38e_1" intLanes=":on38e_0_0 :on38e_1_0 :on38e_1_1" shape="3079.27,-1230.17 3081.51,-1239.50 3080.32,-1239.80 3079.91,-1239.94 3079.51,-1240.10 3079.03,-1240.32 3078.40,-1240.63 3076.87,-1237.43" radius="1.66">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on38w" type="priority" x="2329.00" y="-1416.00" incLanes="exit38-on38w_0 off38w-on38w_0 off38w-on38w_1" intLanes=":on38w_0_0 :on38w_1_0 :on38w_1_1" shape="2338.49,-1401.34 2340.81,-1403.54 2341.20,-1404.11 2343.62,-1410.03 2339.37,-1408.98 2333.99,-1401.03" radius="1.63">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on39e" type="priority" x="1371.00" y="-2234.00" incLanes="off39e-on39e_0 off39e-on39e_1 exit39-on39e_0" intLanes=":on39e_0_0 :on39e_0_1 :on39e_2_0" shape="1365.49,-2237.73 1370.88,-2245.68 1366.21,-2249.18 1363.15,-2252.20 1361.01,-2255.12 1359.12,-2258.29 1356.78,-2262.09 1353.32,-2266.88 1348.29,-2262.93 1348.13,-2262.79 1345.80,-2260.59 1350.00,-2255.68 1352.74,-2251.67 1354.86,-2248.23 1357.14,-2244.98 1360.42,-2241.60" radius="2.34">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on39w" type="priority" x="765.00" y="-2731.00" incLanes="exit39-on39w_0 off39w-on39w_0 off39w-on39w_1" intLanes=":on39w_0_0 :on39w_1_0 :on39w_1_1" shape="765.07,-2716.27 768.19,-2716.98 768.96,-2717.39 773.63,-2721.76 771.47,-2723.91 769.73,-2725.42 768.29,-2726.67 766.99,-2728.01 765.70,-2729.83 764.29,-2732.50 755.62,-2728.37 757.35,-2725.59 759.16,-2723.82 760.94,-2722.53 762.60,-2721.20 764.01,-2719.29" radius="1.66">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on40e" type="priority" x="235.00" y="-4169.00" incLanes="exit40-on40e_0 off40e-on40e_0 off40e-on40e_1" intLanes=":on40e_0_0 :on40e_1_0 :on40e_1_1" shape="235.71,-4167.50 244.38,-4171.63 242.79,-4174.08 241.06,-4175.58 239.32,-4176.61 237.70,-4177.69 236.32,-4179.31 235.33,-4181.97 232.21,-4181.26 232.27,-4180.48 232.17,-4180.32 231.98,-4180.30 231.70,-4180.44 231.33,-4180.73 227.11,-4175.92 229.14,-4174.30 230.78,-4173.18 232.14,-4172.26 233.34,-4171.22 234.49,-4169.74" radius="1.66">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="on40w" type="priority" x="-393.00" y="-4600.00" incLanes="off40w-on40w_0 off40w-on40w_1 exit40-on40w_0" intLanes=":on40w_0_0 :on40w_0_1 :on40w_2_0" shape="-384.52,-4581.05 -379.77,-4585.34 -379.36,-4585.79 -377.44,-4588.36 -380.20,-4590.64 -382.10,-4592.55 -383.60,-4594.21 -385.19,-4595.73 -387.32,-4597.24 -390.47,-4598.86 -394.40,-4590.11 -391.86,-4588.83 -390.12,-4587.65 -388.85,-4586.42 -387.72,-4585.00 -386.39,-4583.26" radius="3.15">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="oostkapelle" type="priority" x="-4300.00" y="7400.00" incLanes="serooskerke-oostkapelle_0 grijpskerke-oostkapelle_0 domburg-oostkapelle_0" intLanes=":oostkapelle_0_0 :oostkapelle_6_0 :oostkapelle_2_0 :oostkapelle_3_0 :oostkapelle_4_0 :oostkapelle_5_0" shape="-4279.50,7392.46 -4282.56,7386.84 -4286.51,7388.63 -4289.59,7389.19 -4291.80,7388.53 -4293.14,7386.66 -4293.60,7383.56 -4293.19,7379.24 -4299.50,7378.16 -4300.88,7383.72 -4302.91,7388.19 -4305.59,7391.54 -4308.93,7393.79 -4312.92,7394.94 -4317.57,7394.98 -4318.22,7401.35 -4309.70,7402.05 -4303.28,7402.06 -4297.99,7401.23 -4292.90,7399.44 -4287.05,7396.56" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="ritthem" type="priority" x="1400.00" y="-5500.00" incLanes="sloe-ritthem_0 vlissingen-ritthem_0 exit40-ritthem_0" intLanes=":ritthem_0_0 :ritthem_1_0 :ritthem_2_0 :ritthem_3_0 :ritthem_4_0 :ritthem_5_0" shape="1413.71,-5489.57 1416.57,-5495.29 1408.29,-5499.19 1401.89,-5501.54 1396.33,-5502.69 1390.58,-5503.00 1383.62,-5502.80 1374.40,-5502.45 1374.59,-5496.05 1378.83,-5495.94 1381.56,-5495.33 1382.78,-5494.20 1382.49,-5492.57 1380.69,-5490.43 1377.38,-5487.77 1381.10,-5482.57 1387.34,-5486.57 1393.25,-5489.44 1398.85,-5491.17 1404.12,-5491.77 1409.08,-5491.24" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="0"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="serooskerke" type="traffic_light" x="-1000.00" y="5600.00" incLanes="vrouwenpolder-serooskerke_0 gapinge-serooskerke_0 laurens-serooskerke_0 grijpskerke-serooskerke_0 oostkapelle-serooskerke_0" intLanes=":serooskerke_0_0 :serooskerke_1_0 :serooskerke_2_0 :serooskerke_20_0 :serooskerke_4_0 :serooskerke_5_0 :serooskerke_21_0 :serooskerke_22_0 :serooskerke_8_0 :serooskerke_9_0 :serooskerke_23_0 :serooskerke_24_0 :serooskerke_12_0 :serooskerke_13_0 :serooskerke_14_0 :serooskerke_15_0 :serooskerke_16_0 :serooskerke_17_0 :serooskerke_18_0 :serooskerke_25_0" shape="-992.80,5618.42 -987.30,5615.16 -989.20,5611.13 -989.83,5607.64 -989.16,5604.70 -987.21,5602.31 -983.98,5600.46 -979.46,5599.16 -980.72,5592.88 -985.09,5593.38 -988.41,5592.92 -990.68,5591.49 -991.90,5589.10 -992.06,5585.75 -991.16,5581.44 -997.30,5579.62 -999.08,5584.09 -1001.36,5587.23 -1004.16,5589.02 -1007.47,5589.49 -1011.28,5588.61 -1015.60,5586.39 -1019.01,5591.81 -1015.50,5594.45 -1013.42,5597.05 -1012.79,5599.60 -1013.58,5602.11 -1015.82,5604.57 -1019.49,5606.98 -1016.42,5612.60 -1011.53,5610.46 -1007.02,5609.55 -1002.90,5609.90 -999.15,5611.49 -995.79,5614.33" radius="15.00">
        <request index="0"  response="00000000000000000000" foes="00001000010000100000" cont="0"/>
        <request index="1"  response="10000000000001000000" foes="11111000110001100000" cont="0"/>
        <request index="2"  response="10000000000011000000" foes="11100111110011100000" cont="0"/>
        <request index="3"  response="10000000001111000000" foes="11000110001111100000" cont="1"/>
        <request index="4"  response="00000000001000000000" foes="10000100001000000000" cont="0"/>
        <request index="5"  response="00000000011000001111" foes="10001100011000001111" cont="0"/>
        <request index="6"  response="01110000111000001110" foes="01111100111000001110" cont="1"/>
        <request index="7"  response="01100011111000001100" foes="01100011111000001100" cont="1"/>
        <request index="8"  response="00000000000000000000" foes="01000010000000001000" cont="0"/>
        <request index="9"  response="10000000000011000000" foes="11000110000011111000" cont="0"/>
        <request index="10" response="10000000000011000111" foes="11001110000011100111" cont="1"/>
        <request index="11" response="00000000000011000110" foes="00111110000011000110" cont="1"/>
        <request index="12" response="00000000000010000100" foes="00100000000010000100" cont="0"/>
        <request index="13" response="00000000111110001100" foes="01100000111110001100" cont="0"/>
        <request index="14" response="10000000111001111100" foes="11100000111001111100" cont="0"/>
        <request index="15" response="10000000110001100011" foes="11100000110001100011" cont="0"/>
        <request index="16" response="00000000100000000010" foes="00000000100001000010" cont="0"/>
        <request index="17" response="00001111100000000110" foes="00001111100011000110" cont="0"/>
        <request index="18" response="00001110011100001110" foes="00001110011111001110" cont="0"/>
        <request index="19" response="00001100011000111110" foes="00001100011000111110" cont="1"/>
    </junction>
    <junction id="sloe" type="traffic_light" x="5600.00" y="-3400.00" incLanes="N254-sloe_0 N254-sloe_1 ritthem-sloe_0 nieuwland-sloe_0 exit37-sloe_0" intLanes=":sloe_0_0 :sloe_1_0 :sloe_13_0 :sloe_3_0 :sloe_4_0 :sloe_14_0 :sloe_6_0 :sloe_7_0 :sloe_7_1 :sloe_15_0 :sloe_10_0 :sloe_11_0 :sloe_16_0" shape="5617.02,-3398.93 5612.98,-3411.07 5607.44,-3409.57 5602.01,-3408.79 5596.68,-3408.73 5591.47,-3409.40 5586.36,-3410.79 5581.36,-3412.90 5578.50,-3407.17 5582.21,-3404.98 5584.39,-3402.88 5585.04,-3400.86 5584.16,-3398.93 5581.75,-3397.09 5577.82,-3395.34 5580.01,-3389.32 5585.00,-3390.72 5589.02,-3390.91 5592.06,-3389.90 5594.13,-3387.70 5595.22,-3384.29 5595.34,-3379.68 5601.72,-3379.22 5602.45,-3383.93 5603.90,-3388.06 5606.08,-3391.63 5609.00,-3394.63 5612.65,-3397.06" radius="15.00">
        <request index="0"  response="0000000000000" foes="0001000010000" cont="0"/>
        <request index="1"  response="1000000100000" foes="1111000110000" cont="0"/>
        <request index="2"  response="1000111100000" foes="1100111110000" cont="1"/>
        <request index="3"  response="0000110000000" foes="0000110000000" cont="0"/>
        <request index="4"  response="0001110000111" foes="1001110000111" cont="0"/>
        <request index="5"  response="0111110000110" foes="0111110000110" cont="1"/>
        <request index="6"  response="0000000000000" foes="0100000000100" cont="0"/>
        <request index="7"  response="0000000100000" foes="1100000111100" cont="0"/>
        <request index="8"  response="1000000100000" foes="1100000111100" cont="0"/>
        <request index="9"  response="1000000100011" foes="1100000110011" cont="1"/>
        <request index="10" response="0000000000010" foes="0000000100010" cont="0"/>
        <request index="11" response="0001111000110" foes="0001111100110" cont="0"/>
        <request index="12" response="0001110010110" foes="0001110010110" cont="1"/>
    </junction>
    <junction id="souburg" type="priority" x="-900.00" y="-3600.00" incLanes="exit39-souburg_0 exit40-souburg_0 abeele-souburg_0" intLanes=":souburg_0_0 :souburg_6_0 :souburg_2_0 :souburg_3_0 :souburg_4_0 :souburg_5_0" shape="-885.64,-3587.15 -882.22,-3592.56 -885.80,-3595.30 -888.09,-3598.19 -889.08,-3601.22 -888.78,-3604.39 -887.19,-3607.71 -884.30,-3611.17 -888.83,-3615.70 -893.63,-3610.92 -897.45,-3607.44 -900.97,-3605.00 -904.85,-3603.30 -909.78,-3602.07 -916.44,-3601.04 -915.60,-3594.69 -908.97,-3595.41 -903.93,-3595.48 -899.77,-3594.78 -895.81,-3593.22 -891.33,-3590.71" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="stromenwijk" type="priority" x="-1600.00" y="-800.00" incLanes="noordweg-stromenwijk_0 middelburg-stromenwijk_0 abeele-stromenwijk_0 koudekerke-stromenwijk_0" intLanes=":stromenwijk_0_0 :stromenwijk_1_0 :stromenwijk_12_0 :stromenwijk_3_0 :stromenwijk_4_0 :stromenwijk_5_0 :stromenwijk_6_0 :stromenwijk_7_0 :stromenwijk_13_0 :stromenwijk_9_0 :stromenwijk_10_0 :stromenwijk_11_0" shape="-1593.37,-779.59 -1587.65,-782.45 -1589.29,-786.49 -1589.73,-789.65 -1588.98,-791.93 -1587.03,-793.34 -1583.88,-793.87 -1579.54,-793.53 -1578.54,-799.85 -1584.51,-801.30 -1589.75,-803.66 -1594.27,-806.92 -1598.06,-811.08 -1601.12,-816.15 -1603.46,-822.13 -1609.58,-820.25 -1608.61,-816.04 -1608.64,-812.98 -1609.67,-811.06 -1611.71,-810.30 -1614.75,-810.67 -1618.79,-812.19 -1621.47,-806.38 -1613.87,-802.78 -1608.28,-799.68 -1604.07,-796.45 -1600.60,-792.45 -1597.24,-787.04" radius="15.00">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="000000000000" foes="111100110000" cont="0"/>
        <request index="2"  response="000011000000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="0"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="000000000000" foes="110000111100" cont="0"/>
        <request index="8"  response="000000000011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="0"/>
    </junction>
    <junction id="veere" type="priority" x="3200.00" y="5200.00" incLanes="kleverskerke-veere_0 zanddijk-veere_0 gapinge-veere_0 vrouwenpolder-veere_0" intLanes=":veere_0_0 :veere_1_0 :veere_2_0 :veere_3_0 :veere_4_0 :veere_5_0 :veere_6_0 :veere_7_0 :veere_8_0 :veere_9_0 :veere_10_0 :veere_11_0 :veere_12_0 :veere_13_0 :veere_14_0 :veere_15_0" shape="3215.38,5209.79 3222.25,5198.99 3217.84,5195.70 3214.56,5192.16 3212.39,5188.37 3211.35,5184.32 3211.42,5180.02 3212.62,5175.46 3206.63,5173.21 3204.44,5178.26 3202.33,5181.53 3200.28,5183.04 3198.31,5182.79 3196.41,5180.77 3194.58,5176.99 3188.60,5179.28 3190.18,5184.64 3190.44,5189.02 3189.36,5192.42 3186.95,5194.85 3183.21,5196.31 3178.14,5196.80 3178.14,5203.20 3182.46,5203.52 3185.40,5204.48 3186.98,5206.07 3187.19,5208.31 3186.03,5211.18 3183.50,5214.69 3188.40,5218.81 3193.13,5213.81 3197.77,5210.22 3202.31,5208.01 3206.76,5207.21 3211.11,5207.80" radius="15.00">
        <request index="0"  response="0000000000000000" foes="0000000000000000" cont="0"/>
        <request index="1"  response="0000000001100000" foes="1000110001100000" cont="0"/>
        <request index="2"  response="0111010011100000" foes="0111110011100000" cont="0"/>
        <request index="3"  response="0110001111100000" foes="0110001111100000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0100001000000000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="0100001000001110" cont="0"/>
        <request index="6"  response="0000000000000000" foes="1100111000001110" cont="0"/>
        <request index="7"  response="0000000000000000" foes="0011111000001100" cont="0"/>
        <request index="8"  response="0000000000000000" foes="0010000000001000" cont="0"/>
        <request index="9"  response="0100000011110000" foes="0110000011111000" cont="0"/>
        <request index="10" response="0000000011000010" foes="0110000011000110" cont="0"/>
        <request index="11" response="0100000011000110" foes="1110000011000110" cont="0"/>
        <request index="12" response="0000000010000000" foes="0000000010000100" cont="0"/>
        <request index="13" response="0000111110000000" foes="0000111110001100" cont="0"/>
        <request index="14" response="0000010001110000" foes="0000111001111100" cont="0"/>
        <request index="15" response="0000100001000010" foes="0000100001000010" cont="0"/>
    </junction>
    <junction id="veersepoort" type="traffic_light" x="1600.00" y="1600.00" incLanes="zanddijk-veersepoort_0 dampoort-veersepoort_0 dampoort-veersepoort_1 laurens-veersepoort_0 laurens-veersepoort_1" intLanes=":veersepoort_0_0 :veersepoort_1_0 :veersepoort_2_0 :veersepoort_3_0 :veersepoort_3_1 :veersepoort_5_0 :veersepoort_5_1 :veersepoort_8_0" shape="1606.64,1621.30 1612.42,1618.54 1610.45,1613.57 1609.26,1608.46 1608.84,1603.22 1609.19,1597.85 1610.31,1592.35 1612.20,1586.73 1600.32,1581.97 1597.72,1588.17 1595.42,1592.67 1592.99,1596.09 1589.99,1599.06 1585.98,1602.21 1580.52,1606.18 1588.01,1616.55 1591.91,1614.25 1595.48,1613.18 1598.75,1613.35 1601.70,1614.76 1604.33,1617.41" radius="15.00">
        <request index="0" response="00011000" foes="00011000" cont="0"/>
        <request index="1" response="11111000" foes="11111000" cont="0"/>
        <request index="2" response="00000000" foes="10000000" cont="0"/>
        <request index="3" response="00000000" foes="10000011" cont="0"/>
        <request index="4" response="00000000" foes="10000011" cont="0"/>
        <request index="5" response="00000000" foes="00000010" cont="0"/>
        <request index="6" response="00000000" foes="00000010" cont="0"/>
        <request index="7" response="00011100" foes="00011110" cont="1"/>
    </junction>
    <junction id="vlissingen" type="priority" x="-2000.00" y="-5400.00" incLanes="merge40w-vlissingen_0 merge40w-vlissingen_1 ritthem-vlissingen_0 abeele-vlissingen_0 abeele-vlissingen_1" intLanes=":vlissingen_0_0 :vlissingen_1_0 :vlissingen_1_1 :vlissingen_3_0 :vlissingen_4_0 :vlissingen_5_0 :vlissingen_6_0 :vlissingen_7_0 :vlissingen_8_0 :vlissingen_9_0" shape="-1968.69,-5376.92 -1962.54,-5391.93 -1961.47,-5397.93 -1961.66,-5404.33 -1972.97,-5403.56 -1982.36,-5402.56 -1990.52,-5402.18 -1998.14,-5403.26 -2005.91,-5406.64 -2014.51,-5413.19 -2023.12,-5403.72 -2018.72,-5399.24 -2015.30,-5394.68 -2012.85,-5390.04 -2011.39,-5385.33 -2010.90,-5380.54 -2011.39,-5375.67 -1998.84,-5373.16 -1996.65,-5378.98 -1993.09,-5382.25 -1988.33,-5383.32 -1982.56,-5382.55 -1975.95,-5380.30" radius="15.00">
        <request index="0" response="0000000000" foes="0000100000" cont="0"/>
        <request index="1" response="0000000000" foes="1100100000" cont="0"/>
        <request index="2" response="0000000000" foes="1100100000" cont="0"/>
        <request index="3" response="0000000000" foes="1101100000" cont="0"/>
        <request index="4" response="0000000000" foes="0000000000" cont="0"/>
        <request index="5" response="0000001111" foes="1000001111" cont="0"/>
        <request index="6" response="0100001000" foes="0100001000" cont="0"/>
        <request index="7" response="0000000000" foes="0000000000" cont="0"/>
        <request index="8" response="0000001110" foes="0001001110" cont="0"/>
        <request index="9" response="0000101110" foes="0000101110" cont="0"/>
    </junction>
    <junction id="vrouwenpolder" type="priority" x="600.00" y="8300.00" incLanes="N57-vrouwenpolder_0 N57-vrouwenpolder_1 veere-vrouwenpolder_0 serooskerke-vrouwenpolder_0" intLanes=":vrouwenpolder_0_0 :vrouwenpolder_6_0 :vrouwenpolder_2_0 :vrouwenpolder_3_0 :vrouwenpolder_4_0 :vrouwenpolder_5_0" shape="614.33,8322.44 623.15,8313.16 618.31,8308.00 614.94,8303.07 613.03,8298.39 612.59,8293.95 613.60,8289.75 616.08,8285.80 611.18,8281.69 607.69,8285.24 604.37,8287.36 601.22,8288.06 598.24,8287.33 595.44,8285.17 592.80,8281.58 587.30,8284.84 592.23,8293.44 595.82,8299.90 598.95,8305.13 602.49,8310.03 607.32,8315.50" radius="15.00">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="000000" foes="000000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001010" cont="0"/>
    </junction>
    <junction id="westkapelle" type="priority" x="-12000.00" y="3300.00" incLanes="domburg-westkapelle_0 zoutelande-westkapelle_0" intLanes=":westkapelle_0_0 :westkapelle_1_0" shape="-11999.83,3304.63 -11995.37,3300.04 -11999.75,3295.37 -12001.11,3296.90 -12001.93,3298.44 -12002.21,3299.98 -12001.96,3301.52 -12001.16,3303.07" radius="15.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="zanddijk" type="priority" x="2700.00" y="3900.00" incLanes="veere-zanddijk_0 veersepoort-zanddijk_0" intLanes=":zanddijk_0_0 :zanddijk_1_0" shape="2697.06,3901.27 2703.03,3898.97 2702.83,3898.51" radius="1.50">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="zoutelande" type="priority" x="-8800.00" y="300.00" incLanes="biggekerke-zoutelande_0 westkapelle-zoutelande_0" intLanes=":zoutelande_0_0 :zoutelande_1_0" shape="-8798.59,303.07 -8799.28,296.70 -8800.80,296.93 -8801.32,297.11 -8801.80,297.39 -8802.32,297.81 -8802.97,298.40" radius="5.02">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>

    <junction id=":abeele_12_0" type="internal" x="-2395.91" y="-3394.58" incLanes=":abeele_2_0 vlissingen-abeele_0" intLanes=":abeele_4_0 :abeele_5_0 :abeele_6_0 :abeele_7_0 :abeele_10_0 :abeele_11_0"/>
    <junction id=":abeele_13_0" type="internal" x="-2395.29" y="-3417.61" incLanes=":abeele_8_0 stromenwijk-abeele_0" intLanes=":abeele_0_0 :abeele_1_0 :abeele_4_0 :abeele_5_0 :abeele_10_0 :abeele_11_0"/>
    <junction id=":biggekerke_6_0" type="internal" x="-6020.44" y="1.01" incLanes=":biggekerke_3_0 koudekerke-biggekerke_0" intLanes=":biggekerke_0_0 :biggekerke_1_0 :biggekerke_5_0"/>
    <junction id=":dampoort_14_0" type="internal" x="2211.24" y="102.54" incLanes=":dampoort_2_0 middelburg-dampoort_0" intLanes=":dampoort_4_0 :dampoort_4_1 :dampoort_6_0 :dampoort_7_0 :dampoort_8_0 :dampoort_11_0 :dampoort_11_1 :dampoort_13_0"/>
    <junction id=":dampoort_15_0" type="internal" x="2205.80" y="86.72" incLanes=":dampoort_6_0 veersepoort-dampoort_0 veersepoort-dampoort_1" intLanes=":dampoort_1_0 :dampoort_2_0 :dampoort_8_0 :dampoort_9_0 :dampoort_10_0 :dampoort_11_0 :dampoort_11_1"/>
    <junction id=":dampoort_16_0" type="internal" x="2183.71" y="93.74" incLanes=":dampoort_9_0 arnemuiden-dampoort_0" intLanes=":dampoort_0_0 :dampoort_1_0 :dampoort_4_0 :dampoort_4_1 :dampoort_6_0 :dampoort_11_0 :dampoort_11_1 :dampoort_13_0"/>
    <junction id=":dampoort_17_0" type="internal" x="2193.73" y="113.14" incLanes=":dampoort_13_0 exit38-dampoort_0 exit38-dampoort_1" intLanes=":dampoort_1_0 :dampoort_2_0 :dampoort_3_0 :dampoort_4_0 :dampoort_4_1 :dampoort_8_0 :dampoort_9_0"/>
    <junction id=":domburg_6_0" type="internal" x="-8189.70" y="6999.91" incLanes=":domburg_1_0 westkapelle-domburg_0" intLanes=":domburg_3_0 :domburg_4_0 :domburg_5_0"/>
    <junction id=":exit37_14_0" type="internal" x="5400.59" y="-609.75" incLanes=":exit37_2_0 off37e-exit37_0" intLanes=":exit37_5_0 :exit37_6_0 :exit37_7_0 :exit37_8_0 :exit37_12_0 :exit37_13_0"/>
    <junction id=":exit37_15_0" type="internal" x="5411.16" y="-610.59" incLanes=":exit37_3_0 off37e-exit37_0" intLanes=":exit37_4_0 :exit37_8_0 :exit37_13_0"/>
    <junction id=":exit37_16_0" type="internal" x="5393.41" y="-598.16" incLanes=":exit37_6_0 arnemuiden-exit37_0" intLanes=":exit37_1_0 :exit37_2_0 :exit37_8_0 :exit37_9_0 :exit37_10_0 :exit37_11_0 :exit37_12_0"/>
    <junction id=":exit37_17_0" type="internal" x="5393.59" y="-593.41" incLanes=":exit37_9_0 off37w-exit37_0" intLanes=":exit37_0_0 :exit37_1_0 :exit37_5_0 :exit37_6_0 :exit37_12_0 :exit37_13_0"/>
    <junction id=":exit37_18_0" type="internal" x="5387.80" y="-592.64" incLanes=":exit37_10_0 off37w-exit37_0" intLanes=":exit37_1_0 :exit37_6_0 :exit37_11_0"/>
    <junction id=":exit38_15_0" type="internal" x="2706.19" y="-1259.52" incLanes=":exit38_2_0 off38e-exit38_0" intLanes=":exit38_5_0 :exit38_6_0 :exit38_7_0 :exit38_8_0 :exit38_13_0 :exit38_14_0"/>
    <junction id=":exit38_16_0" type="internal" x="2715.77" y="-1259.54" incLanes=":exit38_3_0 off38e-exit38_0" intLanes=":exit38_4_0 :exit38_8_0 :exit38_14_0"/>
    <junction id=":exit38_17_0" type="internal" x="2708.83" y="-1265.44" incLanes=":exit38_6_0 dampoort-exit38_0" intLanes=":exit38_1_0 :exit38_2_0 :exit38_8_0 :exit38_9_0 :exit38_9_1 :exit38_11_0 :exit38_12_0 :exit38_13_0"/>
    <junction id=":exit38_18_0" type="internal" x="2683.44" y="-1246.91" incLanes=":exit38_11_0 off38w-exit38_0" intLanes=":exit38_1_0 :exit38_6_0 :exit38_12_0"/>
    <junction id=":exit38_19_0" type="internal" x="2691.79" y="-1229.93" incLanes=":exit38_14_0 nieuwland-exit38_0" intLanes=":exit38_1_0 :exit38_2_0 :exit38_3_0 :exit38_4_0 :exit38_5_0 :exit38_8_0 :exit38_9_0 :exit38_9_1"/>
    <junction id=":exit39_23_0" type="internal" x="1016.76" y="-2402.97" incLanes=":exit39_3_0 souburg-exit39_0" intLanes=":exit39_5_0 :exit39_6_0 :exit39_7_0 :exit39_8_0 :exit39_9_0 :exit39_10_0 :exit39_15_0 :exit39_16_0 :exit39_21_0 :exit39_22_0"/>
    <junction id=":exit39_24_0" type="internal" x="1020.87" y="-2402.21" incLanes=":exit39_4_0 souburg-exit39_0" intLanes=":exit39_5_0 :exit39_6_0 :exit39_7_0 :exit39_8_0 :exit39_10_0 :exit39_16_0 :exit39_21_0 :exit39_22_0"/>
    <junction id=":exit39_25_0" type="internal" x="984.36" y="-2406.21" incLanes=":exit39_13_0 middelburg-exit39_0" intLanes=":exit39_1_0 :exit39_2_0 :exit39_6_0 :exit39_7_0 :exit39_15_0 :exit39_16_0 :exit39_17_0 :exit39_18_0 :exit39_19_0 :exit39_20_0"/>
    <junction id=":exit39_26_0" type="internal" x="980.26" y="-2411.34" incLanes=":exit39_14_0 middelburg-exit39_0" intLanes=":exit39_2_0 :exit39_7_0 :exit39_15_0 :exit39_16_0 :exit39_17_0 :exit39_18_0 :exit39_20_0"/>
    <junction id=":exit39_27_0" type="internal" x="991.25" y="-2398.27" incLanes=":exit39_17_0 off39w-exit39_0" intLanes=":exit39_0_0 :exit39_1_0 :exit39_2_0 :exit39_5_0 :exit39_6_0 :exit39_7_0 :exit39_11_0 :exit39_11_1 :exit39_13_0 :exit39_14_0 :exit39_21_0 :exit39_22_0"/>
    <junction id=":exit39_28_0" type="internal" x="974.93" y="-2416.28" incLanes=":exit39_18_0 off39w-exit39_0" intLanes=":exit39_1_0 :exit39_2_0 :exit39_6_0 :exit39_7_0 :exit39_13_0 :exit39_14_0 :exit39_19_0 :exit39_20_0"/>
    <junction id=":exit39_29_0" type="internal" x="993.88" y="-2388.10" incLanes=":exit39_21_0 off39e-exit39_0 off39e-exit39_1" intLanes=":exit39_1_0 :exit39_2_0 :exit39_3_0 :exit39_4_0 :exit39_6_0 :exit39_7_0 :exit39_8_0 :exit39_9_0 :exit39_10_0 :exit39_11_0 :exit39_11_1 :exit39_15_0 :exit39_16_0 :exit39_17_0"/>
    <junction id=":exit39_30_0" type="internal" x="990.59" y="-2374.91" incLanes=":exit39_22_0 off39e-exit39_0 off39e-exit39_1" intLanes=":exit39_1_0 :exit39_2_0 :exit39_3_0 :exit39_4_0 :exit39_6_0 :exit39_7_0 :exit39_8_0 :exit39_10_0 :exit39_11_0 :exit39_11_1 :exit39_16_0 :exit39_17_0"/>
    <junction id=":exit40_14_0" type="internal" x="15.40" y="-4509.59" incLanes=":exit40_2_0 souburg-exit40_0" intLanes=":exit40_4_0 :exit40_5_0 :exit40_6_0 :exit40_7_0 :exit40_8_0 :exit40_11_0 :exit40_12_0"/>
    <junction id=":exit40_15_0" type="internal" x="-10.35" y="-4490.21" incLanes=":exit40_5_0 off40w-exit40_0" intLanes=":exit40_1_0 :exit40_2_0 :exit40_8_0 :exit40_9_0 :exit40_10_0 :exit40_11_0"/>
    <junction id=":exit40_16_0" type="internal" x="-18.56" y="-4492.79" incLanes=":exit40_6_0 off40w-exit40_0" intLanes=":exit40_2_0 :exit40_7_0 :exit40_11_0"/>
    <junction id=":exit40_17_0" type="internal" x="-11.32" y="-4488.87" incLanes=":exit40_9_0 ritthem-exit40_0" intLanes=":exit40_0_0 :exit40_1_0 :exit40_4_0 :exit40_5_0 :exit40_11_0 :exit40_12_0 :exit40_13_0"/>
    <junction id=":exit40_18_0" type="internal" x="15.21" y="-4494.58" incLanes=":exit40_13_0 off40e-exit40_0" intLanes=":exit40_0_0 :exit40_4_0 :exit40_9_0"/>
    <junction id=":grijpskerke_12_0" type="internal" x="-3687.63" y="3908.92" incLanes=":grijpskerke_2_0 meliskerke-grijpskerke_0" intLanes=":grijpskerke_4_0 :grijpskerke_5_0 :grijpskerke_6_0 :grijpskerke_7_0 :grijpskerke_10_0 :grijpskerke_11_0"/>
    <junction id=":grijpskerke_13_0" type="internal" x="-3709.68" y="3893.43" incLanes=":grijpskerke_8_0 serooskerke-grijpskerke_0" intLanes=":grijpskerke_0_0 :grijpskerke_1_0 :grijpskerke_4_0 :grijpskerke_5_0 :grijpskerke_10_0 :grijpskerke_11_0"/>
    <junction id=":koudekerke_6_0" type="internal" x="-4206.70" y="-1993.19" incLanes=":koudekerke_5_0 abeele-koudekerke_0" intLanes=":koudekerke_1_0 :koudekerke_2_0 :koudekerke_3_0"/>
    <junction id=":laurens_6_0" type="internal" x="-183.80" y="2889.81" incLanes=":laurens_1_0 serooskerke-laurens_0" intLanes=":laurens_3_0 :laurens_4_0 :laurens_5_0"/>
    <junction id=":meliskerke_6_0" type="internal" x="-7298.15" y="1812.61" incLanes=":meliskerke_1_0 biggekerke-meliskerke_0" intLanes=":meliskerke_3_0 :meliskerke_4_0 :meliskerke_5_0"/>
    <junction id=":middelburg_17_0" type="internal" x="300.17" y="-506.12" incLanes=":middelburg_8_0 noordweg-middelburg_0" intLanes=":middelburg_2_0 :middelburg_3_0 :middelburg_10_0 :middelburg_11_0 :middelburg_12_0 :middelburg_13_0 :middelburg_14_0"/>
    <junction id=":middelburg_18_0" type="internal" x="291.25" y="-485.48" incLanes=":middelburg_15_0 exit39-middelburg_0 exit39-middelburg_1" intLanes=":middelburg_2_0 :middelburg_3_0 :middelburg_4_0 :middelburg_5_0 :middelburg_5_1 :middelburg_7_0 :middelburg_10_0 :middelburg_11_0 :middelburg_12_0"/>
    <junction id=":middelburg_19_0" type="internal" x="291.04" y="-485.02" incLanes=":middelburg_16_0 exit39-middelburg_1" intLanes=":middelburg_1_0 :middelburg_7_0 :middelburg_12_0"/>
    <junction id=":nieuwland_6_0" type="internal" x="3381.88" y="-2599.55" incLanes=":nieuwland_3_0 sloe-nieuwland_0" intLanes=":nieuwland_0_0 :nieuwland_1_0 :nieuwland_5_0"/>
    <junction id=":noordweg_12_0" type="internal" x="-596.90" y="1217.75" incLanes=":noordweg_2_0 stromenwijk-noordweg_0" intLanes=":noordweg_4_0 :noordweg_5_0 :noordweg_6_0 :noordweg_7_0 :noordweg_10_0 :noordweg_11_0"/>
    <junction id=":noordweg_13_0" type="internal" x="-604.68" y="1190.41" incLanes=":noordweg_8_0 laurens-noordweg_0" intLanes=":noordweg_0_0 :noordweg_1_0 :noordweg_4_0 :noordweg_5_0 :noordweg_10_0 :noordweg_11_0"/>
    <junction id=":off40w_4_0" type="internal" x="168.75" y="-3975.08" incLanes=":off40w_3_0 merge39w-off40w_0" intLanes=":off40w_1_0 :off40w_1_1"/>
    <junction id=":oostkapelle_6_0" type="internal" x="-4287.78" y="7393.19" incLanes=":oostkapelle_1_0 domburg-oostkapelle_0" intLanes=":oostkapelle_3_0 :oostkapelle_4_0 :oostkapelle_5_0"/>
    <junction id=":serooskerke_20_0" type="internal" x="-994.73" y="5609.21" incLanes=":serooskerke_3_0 laurens-serooskerke_0" intLanes=":serooskerke_5_0 :serooskerke_6_0 :serooskerke_7_0 :serooskerke_8_0 :serooskerke_9_0 :serooskerke_13_0 :serooskerke_14_0 :serooskerke_18_0 :serooskerke_19_0"/>
    <junction id=":serooskerke_21_0" type="internal" x="-981.99" y="5597.49" incLanes=":serooskerke_6_0 oostkapelle-serooskerke_0" intLanes=":serooskerke_1_0 :serooskerke_2_0 :serooskerke_3_0 :serooskerke_9_0 :serooskerke_10_0 :serooskerke_11_0 :serooskerke_14_0 :serooskerke_15_0 :serooskerke_16_0 :serooskerke_17_0 :serooskerke_18_0"/>
    <junction id=":serooskerke_22_0" type="internal" x="-982.39" y="5597.63" incLanes=":serooskerke_7_0 oostkapelle-serooskerke_0" intLanes=":serooskerke_2_0 :serooskerke_3_0 :serooskerke_9_0 :serooskerke_10_0 :serooskerke_11_0 :serooskerke_12_0 :serooskerke_13_0 :serooskerke_17_0 :serooskerke_18_0"/>
    <junction id=":serooskerke_23_0" type="internal" x="-993.83" y="5582.89" incLanes=":serooskerke_10_0 vrouwenpolder-serooskerke_0" intLanes=":serooskerke_0_0 :serooskerke_1_0 :serooskerke_2_0 :serooskerke_5_0 :serooskerke_6_0 :serooskerke_7_0 :serooskerke_13_0 :serooskerke_14_0 :serooskerke_15_0 :serooskerke_18_0 :serooskerke_19_0"/>
    <junction id=":serooskerke_24_0" type="internal" x="-993.98" y="5583.78" incLanes=":serooskerke_11_0 vrouwenpolder-serooskerke_0" intLanes=":serooskerke_1_0 :serooskerke_2_0 :serooskerke_6_0 :serooskerke_7_0 :serooskerke_13_0 :serooskerke_14_0 :serooskerke_15_0 :serooskerke_16_0 :serooskerke_17_0"/>
    <junction id=":serooskerke_25_0" type="internal" x="-1008.76" y="5604.92" incLanes=":serooskerke_19_0 gapinge-serooskerke_0" intLanes=":serooskerke_1_0 :serooskerke_2_0 :serooskerke_3_0 :serooskerke_4_0 :serooskerke_5_0 :serooskerke_9_0 :serooskerke_10_0 :serooskerke_14_0 :serooskerke_15_0"/>
    <junction id=":sloe_13_0" type="internal" x="5610.50" y="-3402.48" incLanes=":sloe_2_0 nieuwland-sloe_0" intLanes=":sloe_4_0 :sloe_5_0 :sloe_6_0 :sloe_7_0 :sloe_7_1 :sloe_11_0 :sloe_12_0"/>
    <junction id=":sloe_14_0" type="internal" x="5584.71" y="-3408.00" incLanes=":sloe_5_0 exit37-sloe_0" intLanes=":sloe_1_0 :sloe_2_0 :sloe_7_0 :sloe_7_1 :sloe_9_0 :sloe_10_0 :sloe_11_0"/>
    <junction id=":sloe_15_0" type="internal" x="5587.81" y="-3395.67" incLanes=":sloe_9_0 N254-sloe_0" intLanes=":sloe_0_0 :sloe_1_0 :sloe_4_0 :sloe_5_0 :sloe_11_0 :sloe_12_0"/>
    <junction id=":sloe_16_0" type="internal" x="5597.45" y="-3382.54" incLanes=":sloe_12_0 ritthem-sloe_0" intLanes=":sloe_1_0 :sloe_2_0 :sloe_3_0 :sloe_4_0 :sloe_7_0 :sloe_7_1 :sloe_9_0"/>
    <junction id=":souburg_6_0" type="internal" x="-886.51" y="-3589.93" incLanes=":souburg_1_0 abeele-souburg_0" intLanes=":souburg_3_0 :souburg_4_0 :souburg_5_0"/>
    <junction id=":stromenwijk_12_0" type="internal" x="-1593.08" y="-784.71" incLanes=":stromenwijk_2_0 abeele-stromenwijk_0" intLanes=":stromenwijk_4_0 :stromenwijk_5_0 :stromenwijk_6_0 :stromenwijk_7_0 :stromenwijk_10_0 :stromenwijk_11_0"/>
    <junction id=":stromenwijk_13_0" type="internal" x="-1604.83" y="-819.09" incLanes=":stromenwijk_8_0 noordweg-stromenwijk_0" intLanes=":stromenwijk_0_0 :stromenwijk_1_0 :stromenwijk_4_0 :stromenwijk_5_0 :stromenwijk_10_0 :stromenwijk_11_0"/>
    <junction id=":veersepoort_8_0" type="internal" x="1586.12" y="1608.61" incLanes=":veersepoort_7_0 dampoort-veersepoort_0 dampoort-veersepoort_1" intLanes=":veersepoort_1_0 :veersepoort_2_0 :veersepoort_3_0 :veersepoort_3_1"/>
    <junction id=":vrouwenpolder_6_0" type="internal" x="609.88" y="8309.63" incLanes=":vrouwenpolder_1_0 serooskerke-vrouwenpolder_0" intLanes=":vrouwenpolder_3_0 :vrouwenpolder_4_0 :vrouwenpolder_5_0"/>

    <connection from="E312-off37w" to="off37w-exit37" fromLane="0" toLane="0" via=":off37w_0_0" dir="R" state="M"/>
    <connection from="E312-off37w" to="off37w-exit37" fromLane="0" toLane="1" via=":off37w_0_1" dir="R" state="M"/>
    <connection from="E312-off37w" to="off37w-on37w" fromLane="0" toLane="0" via=":off37w_2_0" dir="s" state="M"/>
    <connection from="E312-off37w" to="off37w-on37w" fromLane="1" toLane="1" via=":off37w_2_1" dir="s" state="M"/>
    <connection from="N254-sloe" to="sloe-exit37" fromLane="0" toLane="0" via=":sloe_0_0" tl="sloe" linkIndex="0" dir="r" state="O"/>
    <connection from="N254-sloe" to="sloe-nieuwland" fromLane="0" toLane="0" via=":sloe_1_0" tl="sloe" linkIndex="1" dir="s" state="O"/>
    <connection from="N254-sloe" to="sloe-ritthem" fromLane="1" toLane="0" via=":sloe_2_0" tl="sloe" linkIndex="2" dir="l" state="o"/>
    <connection from="N57-vrouwenpolder" to="vrouwenpolder-serooskerke" fromLane="0" toLane="0" via=":vrouwenpolder_0_0" dir="s" state="M"/>
    <connection from="N57-vrouwenpolder" to="vrouwenpolder-veere" fromLane="1" toLane="0" via=":vrouwenpolder_1_0" dir="l" state="m"/>
    <connection from="aagtekerke-domburg" to="domburg-oostkapelle" fromLane="0" toLane="0" via=":domburg_2_0" dir="r" state="m"/>
    <connection from="aagtekerke-domburg" to="domburg-westkapelle" fromLane="0" toLane="0" via=":domburg_3_0" dir="l" state="m"/>
    <connection from="aagtekerke-meliskerke" to="meliskerke-biggekerke" fromLane="0" toLane="0" via=":meliskerke_0_0" dir="s" state="M"/>
    <connection from="aagtekerke-meliskerke" to="meliskerke-grijpskerke" fromLane="0" toLane="0" via=":meliskerke_1_0" dir="l" state="m"/>
    <connection from="abeele-koudekerke" to="koudekerke-stromenwijk" fromLane="0" toLane="0" via=":koudekerke_2_0" dir="r" state="M"/>
    <connection from="abeele-koudekerke" to="koudekerke-biggekerke" fromLane="0" toLane="0" via=":koudekerke_3_0" dir="s" state="M"/>
    <connection from="abeele-souburg" to="souburg-exit40" fromLane="0" toLane="0" via=":souburg_4_0" dir="R" state="M"/>
    <connection from="abeele-souburg" to="souburg-exit39" fromLane="0" toLane="0" via=":souburg_5_0" dir="s" state="M"/>
    <connection from="abeele-stromenwijk" to="stromenwijk-middelburg" fromLane="0" toLane="0" via=":stromenwijk_6_0" dir="r" state="M"/>
    <connection from="abeele-stromenwijk" to="stromenwijk-noordweg" fromLane="0" toLane="0" via=":stromenwijk_7_0" dir="s" state="M"/>
    <connection from="abeele-stromenwijk" to="stromenwijk-koudekerke" fromLane="0" toLane="0" via=":stromenwijk_8_0" dir="l" state="m"/>
    <connection from="abeele-vlissingen" to="to-Vlissingen" fromLane="0" toLane="0" via=":vlissingen_7_0" dir="r" state="M"/>
    <connection from="abeele-vlissingen" to="vlissingen-ritthem" fromLane="0" toLane="0" via=":vlissingen_8_0" dir="L" state="m"/>
    <connection from="abeele-vlissingen" to="vlissingen-off40e" fromLane="0" toLane="1" via=":vlissingen_9_0" dir="l" state="m"/>
    <connection from="arnemuiden-dampoort" to="dampoort-veersepoort" fromLane="0" toLane="0" via=":dampoort_0_0" tl="dampoort" linkIndex="0" dir="r" state="o"/>
    <connection from="arnemuiden-dampoort" to="dampoort-middelburg" fromLane="0" toLane="0" via=":dampoort_1_0" tl="dampoort" linkIndex="1" dir="s" state="o"/>
    <connection from="arnemuiden-dampoort" to="dampoort-exit38" fromLane="0" toLane="1" via=":dampoort_2_0" tl="dampoort" linkIndex="2" dir="l" state="o"/>
    <connection from="arnemuiden-exit37" to="exit37-on37w" fromLane="0" toLane="0" via=":exit37_11_0" tl="exit37" linkIndex="11" dir="r" state="o"/>
    <connection from="arnemuiden-exit37" to="exit37-sloe" fromLane="0" toLane="0" via=":exit37_12_0" tl="exit37" linkIndex="12" dir="R" state="o"/>
    <connection from="arnemuiden-exit37" to="exit37-on37e" fromLane="0" toLane="0" via=":exit37_13_0" tl="exit37" linkIndex="13" dir="s" state="o"/>
    <connection from="arnemuiden-kleverskerke" to="kleverskerke-veere" fromLane="0" toLane="0" via=":kleverskerke_0_0" dir="s" state="M"/>
    <connection from="biggekerke-koudekerke" to="koudekerke-abeele" fromLane="0" toLane="0" via=":koudekerke_4_0" dir="s" state="M"/>
    <connection from="biggekerke-koudekerke" to="koudekerke-stromenwijk" fromLane="0" toLane="0" via=":koudekerke_5_0" dir="l" state="m"/>
    <connection from="biggekerke-meliskerke" to="meliskerke-grijpskerke" fromLane="0" toLane="0" via=":meliskerke_4_0" dir="r" state="M"/>
    <connection from="biggekerke-meliskerke" to="meliskerke-aagtekerke" fromLane="0" toLane="0" via=":meliskerke_5_0" dir="s" state="M"/>
    <connection from="biggekerke-zoutelande" to="zoutelande-westkapelle" fromLane="0" toLane="0" via=":zoutelande_0_0" dir="s" state="M"/>
    <connection from="dampoort-arnemuiden" to="arnemuiden-exit37" fromLane="0" toLane="0" via=":arnemuiden_4_0" dir="r" state="M"/>
    <connection from="dampoort-arnemuiden" to="arnemuiden-kleverskerke" fromLane="0" toLane="0" via=":arnemuiden_5_0" dir="l" state="M"/>
    <connection from="dampoort-exit38" to="exit38-on38w" fromLane="0" toLane="0" via=":exit38_12_0" tl="exit38" linkIndex="12" dir="r" state="O"/>
    <connection from="dampoort-exit38" to="exit38-nieuwland" fromLane="0" toLane="0" via=":exit38_13_0" tl="exit38" linkIndex="13" dir="s" state="O"/>
    <connection from="dampoort-exit38" to="exit38-on38e" fromLane="1" toLane="0" via=":exit38_14_0" tl="exit38" linkIndex="14" dir="L" state="o"/>
    <connection from="dampoort-middelburg" to="to-Middelburg" fromLane="0" toLane="0" via=":middelburg_0_0" dir="r" state="M"/>
    <connection from="dampoort-middelburg" to="middelburg-noordweg" fromLane="0" toLane="0" via=":middelburg_1_0" dir="R" state="m"/>
    <connection from="dampoort-middelburg" to="middelburg-stromenwijk" fromLane="0" toLane="0" via=":middelburg_2_0" dir="s" state="m"/>
    <connection from="dampoort-middelburg" to="middelburg-exit39" fromLane="0" toLane="1" via=":middelburg_3_0" dir="l" state="m"/>
    <connection from="dampoort-veersepoort" to="veersepoort-zanddijk" fromLane="0" toLane="0" via=":veersepoort_2_0" tl="veersepoort" linkIndex="2" dir="r" state="O"/>
    <connection from="dampoort-veersepoort" to="veersepoort-laurens" fromLane="0" toLane="0" via=":veersepoort_3_0" tl="veersepoort" linkIndex="3" dir="s" state="O"/>
    <connection from="dampoort-veersepoort" to="veersepoort-laurens" fromLane="1" toLane="1" via=":veersepoort_3_1" tl="veersepoort" linkIndex="4" dir="s" state="O"/>
    <connection from="domburg-aagtekerke" to="aagtekerke-meliskerke" fromLane="0" toLane="0" via=":aagtekerke_1_0" dir="s" state="M"/>
    <connection from="domburg-oostkapelle" to="oostkapelle-grijpskerke" fromLane="0" toLane="0" via=":oostkapelle_4_0" dir="r" state="M"/>
    <connection from="domburg-oostkapelle" to="oostkapelle-serooskerke" fromLane="0" toLane="0" via=":oostkapelle_5_0" dir="s" state="M"/>
    <connection from="domburg-westkapelle" to="westkapelle-zoutelande" fromLane="0" toLane="0" via=":westkapelle_0_0" dir="l" state="M"/>
    <connection from="exit37-arnemuiden" to="arnemuiden-kleverskerke" fromLane="0" toLane="0" via=":arnemuiden_2_0" dir="s" state="m"/>
    <connection from="exit37-arnemuiden" to="arnemuiden-dampoort" fromLane="0" toLane="0" via=":arnemuiden_3_0" dir="l" state="m"/>
    <connection from="exit37-on37e" to="on37e-merge37e" fromLane="0" toLane="0" via=":on37e_0_0" dir="s" state="M"/>
    <connection from="exit37-on37w" to="on37w-merge37w" fromLane="0" toLane="0" via=":on37w_0_0" dir="s" state="M"/>
    <connection from="exit37-sloe" to="sloe-nieuwland" fromLane="0" toLane="0" via=":sloe_10_0" tl="sloe" linkIndex="10" dir="r" state="o"/>
    <connection from="exit37-sloe" to="sloe-ritthem" fromLane="0" toLane="0" via=":sloe_11_0" tl="sloe" linkIndex="11" dir="R" state="o"/>
    <connection from="exit37-sloe" to="sloe-N254" fromLane="0" toLane="1" via=":sloe_12_0" tl="sloe" linkIndex="12" dir="l" state="o"/>
    <connection from="exit38-dampoort" to="dampoort-arnemuiden" fromLane="0" toLane="0" via=":dampoort_3_0" tl="dampoort" linkIndex="3" dir="r" state="O"/>
    <connection from="exit38-dampoort" to="dampoort-veersepoort" fromLane="0" toLane="0" via=":dampoort_4_0" tl="dampoort" linkIndex="4" dir="s" state="O"/>
    <connection from="exit38-dampoort" to="dampoort-veersepoort" fromLane="1" toLane="1" via=":dampoort_4_1" tl="dampoort" linkIndex="5" dir="s" state="O"/>
    <connection from="exit38-dampoort" to="dampoort-middelburg" fromLane="1" toLane="0" via=":dampoort_6_0" tl="dampoort" linkIndex="6" dir="l" state="o"/>
    <connection from="exit38-nieuwland" to="nieuwland-exit39" fromLane="0" toLane="0" via=":nieuwland_4_0" tl="nieuwland" linkIndex="4" dir="r" state="o"/>
    <connection from="exit38-nieuwland" to="nieuwland-sloe" fromLane="0" toLane="0" via=":nieuwland_5_0" tl="nieuwland" linkIndex="5" dir="s" state="o"/>
    <connection from="exit38-on38e" to="on38e-merge38e" fromLane="0" toLane="0" via=":on38e_0_0" dir="s" state="M"/>
    <connection from="exit38-on38w" to="on38w-merge38w" fromLane="0" toLane="0" via=":on38w_0_0" dir="s" state="M"/>
    <connection from="exit39-middelburg" to="middelburg-dampoort" fromLane="0" toLane="0" via=":middelburg_4_0" dir="r" state="M"/>
    <connection from="exit39-middelburg" to="to-Middelburg" fromLane="0" toLane="1" via=":middelburg_5_0" dir="R" state="M"/>
    <connection from="exit39-middelburg" to="to-Middelburg" fromLane="1" toLane="2" via=":middelburg_5_1" dir="R" state="M"/>
    <connection from="exit39-middelburg" to="middelburg-noordweg" fromLane="1" toLane="0" via=":middelburg_7_0" dir="s" state="M"/>
    <connection from="exit39-middelburg" to="middelburg-stromenwijk" fromLane="1" toLane="0" via=":middelburg_8_0" dir="l" state="m"/>
    <connection from="exit39-nieuwland" to="nieuwland-sloe" fromLane="0" toLane="0" via=":nieuwland_2_0" tl="nieuwland" linkIndex="2" dir="s" state="O"/>
    <connection from="exit39-nieuwland" to="nieuwland-exit38" fromLane="0" toLane="0" via=":nieuwland_3_0" tl="nieuwland" linkIndex="3" dir="l" state="o"/>
    <connection from="exit39-on39e" to="on39e-merge39e" fromLane="0" toLane="0" via=":on39e_2_0" dir="s" state="M"/>
    <connection from="exit39-on39w" to="on39w-merge39w" fromLane="0" toLane="0" via=":on39w_0_0" dir="s" state="M"/>
    <connection from="exit39-souburg" to="souburg-abeele" fromLane="0" toLane="0" via=":souburg_0_0" dir="s" state="M"/>
    <connection from="exit39-souburg" to="souburg-exit40" fromLane="0" toLane="0" via=":souburg_1_0" dir="l" state="m"/>
    <connection from="exit40-on40e" to="on40e-merge40e" fromLane="0" toLane="0" via=":on40e_0_0" dir="s" state="M"/>
    <connection from="exit40-on40w" to="on40w-merge40w" fromLane="0" toLane="0" via=":on40w_2_0" dir="s" state="M"/>
    <connection from="exit40-ritthem" to="ritthem-vlissingen" fromLane="0" toLane="0" via=":ritthem_4_0" dir="r" state="M"/>
    <connection from="exit40-ritthem" to="ritthem-sloe" fromLane="0" toLane="0" via=":ritthem_5_0" dir="l" state="M"/>
    <connection from="exit40-souburg" to="souburg-exit39" fromLane="0" toLane="0" via=":souburg_2_0" dir="r" state="m"/>
    <connection from="exit40-souburg" to="souburg-abeele" fromLane="0" toLane="0" via=":souburg_3_0" dir="s" state="m"/>
    <connection from="gapinge-serooskerke" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" via=":serooskerke_4_0" tl="serooskerke" linkIndex="4" dir="r" state="o"/>
    <connection from="gapinge-serooskerke" to="serooskerke-oostkapelle" fromLane="0" toLane="0" via=":serooskerke_5_0" tl="serooskerke" linkIndex="5" dir="s" state="o"/>
    <connection from="gapinge-serooskerke" to="serooskerke-grijpskerke" fromLane="0" toLane="0" via=":serooskerke_6_0" tl="serooskerke" linkIndex="6" dir="L" state="o"/>
    <connection from="gapinge-serooskerke" to="serooskerke-laurens" fromLane="0" toLane="0" via=":serooskerke_7_0" tl="serooskerke" linkIndex="7" dir="l" state="o"/>
    <connection from="gapinge-veere" to="veere-zanddijk" fromLane="0" toLane="0" via=":veere_8_0" dir="r" state="M"/>
    <connection from="gapinge-veere" to="veere-kleverskerke" fromLane="0" toLane="0" via=":veere_9_0" dir="R" state="m"/>
    <connection from="gapinge-veere" to="to-Veere" fromLane="0" toLane="2" via=":veere_10_0" dir="s" state="m"/>
    <connection from="gapinge-veere" to="veere-vrouwenpolder" fromLane="0" toLane="0" via=":veere_11_0" dir="l" state="m"/>
    <connection from="grijpskerke-meliskerke" to="meliskerke-aagtekerke" fromLane="0" toLane="0" via=":meliskerke_2_0" dir="r" state="m"/>
    <connection from="grijpskerke-meliskerke" to="meliskerke-biggekerke" fromLane="0" toLane="0" via=":meliskerke_3_0" dir="l" state="m"/>
    <connection from="grijpskerke-noordweg" to="noordweg-stromenwijk" fromLane="0" toLane="0" via=":noordweg_9_0" dir="r" state="m"/>
    <connection from="grijpskerke-noordweg" to="noordweg-middelburg" fromLane="0" toLane="0" via=":noordweg_10_0" dir="s" state="m"/>
    <connection from="grijpskerke-noordweg" to="noordweg-laurens" fromLane="0" toLane="0" via=":noordweg_11_0" dir="l" state="m"/>
    <connection from="grijpskerke-oostkapelle" to="oostkapelle-serooskerke" fromLane="0" toLane="0" via=":oostkapelle_2_0" dir="r" state="m"/>
    <connection from="grijpskerke-oostkapelle" to="oostkapelle-domburg" fromLane="0" toLane="0" via=":oostkapelle_3_0" dir="l" state="m"/>
    <connection from="grijpskerke-serooskerke" to="serooskerke-laurens" fromLane="0" toLane="0" via=":serooskerke_12_0" tl="serooskerke" linkIndex="12" dir="r" state="o"/>
    <connection from="grijpskerke-serooskerke" to="serooskerke-gapinge" fromLane="0" toLane="0" via=":serooskerke_13_0" tl="serooskerke" linkIndex="13" dir="R" state="o"/>
    <connection from="grijpskerke-serooskerke" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" via=":serooskerke_14_0" tl="serooskerke" linkIndex="14" dir="s" state="o"/>
    <connection from="grijpskerke-serooskerke" to="serooskerke-oostkapelle" fromLane="0" toLane="0" via=":serooskerke_15_0" tl="serooskerke" linkIndex="15" dir="l" state="o"/>
    <connection from="kleverskerke-arnemuiden" to="arnemuiden-dampoort" fromLane="0" toLane="0" via=":arnemuiden_0_0" dir="r" state="M"/>
    <connection from="kleverskerke-arnemuiden" to="arnemuiden-exit37" fromLane="0" toLane="0" via=":arnemuiden_1_0" dir="s" state="m"/>
    <connection from="kleverskerke-veere" to="to-Veere" fromLane="0" toLane="0" via=":veere_0_0" dir="r" state="M"/>
    <connection from="kleverskerke-veere" to="veere-vrouwenpolder" fromLane="0" toLane="0" via=":veere_1_0" dir="s" state="m"/>
    <connection from="kleverskerke-veere" to="veere-gapinge" fromLane="0" toLane="0" via=":veere_2_0" dir="L" state="m"/>
    <connection from="kleverskerke-veere" to="veere-zanddijk" fromLane="0" toLane="0" via=":veere_3_0" dir="l" state="m"/>
    <connection from="koudekerke-abeele" to="abeele-vlissingen" fromLane="0" toLane="0" via=":abeele_9_0" dir="R" state="M"/>
    <connection from="koudekerke-abeele" to="abeele-souburg" fromLane="0" toLane="0" via=":abeele_10_0" dir="s" state="m"/>
    <connection from="koudekerke-abeele" to="abeele-stromenwijk" fromLane="0" toLane="0" via=":abeele_11_0" dir="l" state="m"/>
    <connection from="koudekerke-biggekerke" to="biggekerke-meliskerke" fromLane="0" toLane="0" via=":biggekerke_0_0" dir="s" state="M"/>
    <connection from="koudekerke-biggekerke" to="biggekerke-zoutelande" fromLane="0" toLane="0" via=":biggekerke_1_0" dir="L" state="M"/>
    <connection from="koudekerke-stromenwijk" to="stromenwijk-abeele" fromLane="0" toLane="0" via=":stromenwijk_9_0" dir="r" state="m"/>
    <connection from="koudekerke-stromenwijk" to="stromenwijk-middelburg" fromLane="0" toLane="0" via=":stromenwijk_10_0" dir="s" state="m"/>
    <connection from="koudekerke-stromenwijk" to="stromenwijk-noordweg" fromLane="0" toLane="0" via=":stromenwijk_11_0" dir="L" state="m"/>
    <connection from="laurens-noordweg" to="noordweg-grijpskerke" fromLane="0" toLane="0" via=":noordweg_0_0" dir="r" state="M"/>
    <connection from="laurens-noordweg" to="noordweg-stromenwijk" fromLane="0" toLane="0" via=":noordweg_1_0" dir="s" state="M"/>
    <connection from="laurens-noordweg" to="noordweg-middelburg" fromLane="0" toLane="0" via=":noordweg_2_0" dir="L" state="m"/>
    <connection from="laurens-serooskerke" to="serooskerke-gapinge" fromLane="0" toLane="0" via=":serooskerke_8_0" tl="serooskerke" linkIndex="8" dir="r" state="O"/>
    <connection from="laurens-serooskerke" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" via=":serooskerke_9_0" tl="serooskerke" linkIndex="9" dir="R" state="O"/>
    <connection from="laurens-serooskerke" to="serooskerke-oostkapelle" fromLane="0" toLane="0" via=":serooskerke_10_0" tl="serooskerke" linkIndex="10" dir="L" state="o"/>
    <connection from="laurens-serooskerke" to="serooskerke-grijpskerke" fromLane="0" toLane="0" via=":serooskerke_11_0" tl="serooskerke" linkIndex="11" dir="l" state="o"/>
    <connection from="laurens-veersepoort" to="veersepoort-dampoort" fromLane="0" toLane="0" via=":veersepoort_5_0" tl="veersepoort" linkIndex="5" dir="s" state="O"/>
    <connection from="laurens-veersepoort" to="veersepoort-dampoort" fromLane="1" toLane="1" via=":veersepoort_5_1" tl="veersepoort" linkIndex="6" dir="s" state="O"/>
    <connection from="laurens-veersepoort" to="veersepoort-zanddijk" fromLane="1" toLane="0" via=":veersepoort_7_0" tl="veersepoort" linkIndex="7" dir="l" state="o"/>
    <connection from="meliskerke-aagtekerke" to="aagtekerke-domburg" fromLane="0" toLane="0" via=":aagtekerke_0_0" dir="s" state="M"/>
    <connection from="meliskerke-biggekerke" to="biggekerke-zoutelande" fromLane="0" toLane="0" via=":biggekerke_4_0" dir="r" state="m"/>
    <connection from="meliskerke-biggekerke" to="biggekerke-koudekerke" fromLane="0" toLane="0" via=":biggekerke_5_0" dir="s" state="m"/>
    <connection from="meliskerke-grijpskerke" to="grijpskerke-noordweg" fromLane="0" toLane="0" via=":grijpskerke_6_0" dir="r" state="M"/>
    <connection from="meliskerke-grijpskerke" to="grijpskerke-serooskerke" fromLane="0" toLane="0" via=":grijpskerke_7_0" dir="s" state="M"/>
    <connection from="meliskerke-grijpskerke" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" via=":grijpskerke_8_0" dir="l" state="m"/>
    <connection from="merge37w-off38w" to="off38w-exit38" fromLane="0" toLane="0" via=":off38w_0_0" dir="R" state="M"/>
    <connection from="merge37w-off38w" to="off38w-exit38" fromLane="0" toLane="1" via=":off38w_0_1" dir="R" state="M"/>
    <connection from="merge37w-off38w" to="off38w-on38w" fromLane="0" toLane="0" via=":off38w_2_0" dir="s" state="M"/>
    <connection from="merge37w-off38w" to="off38w-on38w" fromLane="1" toLane="1" via=":off38w_2_1" dir="s" state="M"/>
    <connection from="merge38e-off37e" to="off37e-exit37" fromLane="0" toLane="0" via=":off37e_0_0" dir="R" state="M"/>
    <connection from="merge38e-off37e" to="off37e-exit37" fromLane="0" toLane="1" via=":off37e_0_1" dir="R" state="M"/>
    <connection from="merge38e-off37e" to="off37e-on37e" fromLane="0" toLane="0" via=":off37e_2_0" dir="s" state="M"/>
    <connection from="merge38e-off37e" to="off37e-on37e" fromLane="1" toLane="1" via=":off37e_2_1" dir="s" state="M"/>
    <connection from="merge38w-off39w" to="off39w-exit39" fromLane="0" toLane="0" via=":off39w_0_0" dir="R" state="M"/>
    <connection from="merge38w-off39w" to="off39w-exit39" fromLane="0" toLane="1" via=":off39w_0_1" dir="R" state="M"/>
    <connection from="merge38w-off39w" to="off39w-on39w" fromLane="0" toLane="0" via=":off39w_2_0" dir="s" state="M"/>
    <connection from="merge38w-off39w" to="off39w-on39w" fromLane="1" toLane="1" via=":off39w_2_1" dir="s" state="M"/>
    <connection from="merge39e-off38e" to="off38e-on38e" fromLane="0" toLane="0" via=":off38e_0_0" dir="s" state="M"/>
    <connection from="merge39e-off38e" to="off38e-exit38" fromLane="0" toLane="0" via=":off38e_1_0" dir="s" state="M"/>
    <connection from="merge39e-off38e" to="off38e-exit38" fromLane="0" toLane="1" via=":off38e_1_1" dir="s" state="M"/>
    <connection from="merge39e-off38e" to="off38e-on38e" fromLane="1" toLane="1" via=":off38e_3_0" dir="s" state="M"/>
    <connection from="merge39w-off40w" to="off40w-on40w" fromLane="0" toLane="0" via=":off40w_0_0" dir="R" state="M"/>
    <connection from="merge39w-off40w" to="off40w-exit40" fromLane="0" toLane="0" via=":off40w_1_0" dir="s" state="M"/>
    <connection from="merge39w-off40w" to="off40w-exit40" fromLane="0" toLane="1" via=":off40w_1_1" dir="s" state="M"/>
    <connection from="merge39w-off40w" to="off40w-on40w" fromLane="1" toLane="1" via=":off40w_3_0" dir="R" state="m"/>
    <connection from="merge40e-off39e" to="off39e-on39e" fromLane="0" toLane="0" via=":off39e_0_0" dir="s" state="M"/>
    <connection from="merge40e-off39e" to="off39e-exit39" fromLane="0" toLane="0" via=":off39e_1_0" dir="s" state="M"/>
    <connection from="merge40e-off39e" to="off39e-exit39" fromLane="0" toLane="1" via=":off39e_1_1" dir="s" state="M"/>
    <connection from="merge40e-off39e" to="off39e-on39e" fromLane="1" toLane="1" via=":off39e_3_0" dir="s" state="M"/>
    <connection from="merge40w-vlissingen" to="vlissingen-abeele" fromLane="0" toLane="0" via=":vlissingen_0_0" dir="r" state="M"/>
    <connection from="merge40w-vlissingen" to="to-Vlissingen" fromLane="0" toLane="1" via=":vlissingen_1_0" dir="s" state="M"/>
    <connection from="merge40w-vlissingen" to="to-Vlissingen" fromLane="1" toLane="2" via=":vlissingen_1_1" dir="s" state="M"/>
    <connection from="merge40w-vlissingen" to="vlissingen-ritthem" fromLane="1" toLane="0" via=":vlissingen_3_0" dir="l" state="M"/>
    <connection from="middelburg-dampoort" to="dampoort-exit38" fromLane="0" toLane="0" via=":dampoort_7_0" tl="dampoort" linkIndex="7" dir="r" state="o"/>
    <connection from="middelburg-dampoort" to="dampoort-arnemuiden" fromLane="0" toLane="0" via=":dampoort_8_0" tl="dampoort" linkIndex="8" dir="s" state="o"/>
    <connection from="middelburg-dampoort" to="dampoort-veersepoort" fromLane="0" toLane="1" via=":dampoort_9_0" tl="dampoort" linkIndex="9" dir="l" state="o"/>
    <connection from="middelburg-exit39" to="exit39-on39w" fromLane="0" toLane="0" via=":exit39_19_0" tl="exit39" linkIndex="19" dir="r" state="O"/>
    <connection from="middelburg-exit39" to="exit39-souburg" fromLane="0" toLane="0" via=":exit39_20_0" tl="exit39" linkIndex="20" dir="R" state="O"/>
    <connection from="middelburg-exit39" to="exit39-on39e" fromLane="0" toLane="0" via=":exit39_21_0" tl="exit39" linkIndex="21" dir="L" state="o"/>
    <connection from="middelburg-exit39" to="exit39-nieuwland" fromLane="1" toLane="0" via=":exit39_22_0" tl="exit39" linkIndex="22" dir="l" state="o"/>
    <connection from="middelburg-noordweg" to="noordweg-laurens" fromLane="0" toLane="0" via=":noordweg_3_0" dir="R" state="m"/>
    <connection from="middelburg-noordweg" to="noordweg-grijpskerke" fromLane="0" toLane="0" via=":noordweg_4_0" dir="s" state="m"/>
    <connection from="middelburg-noordweg" to="noordweg-stromenwijk" fromLane="0" toLane="0" via=":noordweg_5_0" dir="l" state="m"/>
    <connection from="middelburg-stromenwijk" to="stromenwijk-noordweg" fromLane="0" toLane="0" via=":stromenwijk_3_0" dir="r" state="m"/>
    <connection from="middelburg-stromenwijk" to="stromenwijk-koudekerke" fromLane="0" toLane="0" via=":stromenwijk_4_0" dir="s" state="m"/>
    <connection from="middelburg-stromenwijk" to="stromenwijk-abeele" fromLane="0" toLane="0" via=":stromenwijk_5_0" dir="l" state="m"/>
    <connection from="nieuwland-exit38" to="exit38-on38e" fromLane="0" toLane="0" via=":exit38_4_0" tl="exit38" linkIndex="4" dir="r" state="O"/>
    <connection from="nieuwland-exit38" to="exit38-dampoort" fromLane="0" toLane="1" via=":exit38_5_0" tl="exit38" linkIndex="5" dir="s" state="O"/>
    <connection from="nieuwland-exit38" to="exit38-on38w" fromLane="0" toLane="0" via=":exit38_6_0" tl="exit38" linkIndex="6" dir="l" state="o"/>
    <connection from="nieuwland-exit39" to="exit39-middelburg" fromLane="0" toLane="0" via=":exit39_5_0" tl="exit39" linkIndex="5" dir="r" state="o"/>
    <connection from="nieuwland-exit39" to="exit39-on39w" fromLane="0" toLane="0" via=":exit39_6_0" tl="exit39" linkIndex="6" dir="s" state="o"/>
    <connection from="nieuwland-exit39" to="exit39-souburg" fromLane="0" toLane="0" via=":exit39_7_0" tl="exit39" linkIndex="7" dir="L" state="o"/>
    <connection from="nieuwland-exit39" to="exit39-on39e" fromLane="0" toLane="0" via=":exit39_8_0" tl="exit39" linkIndex="8" dir="l" state="o"/>
    <connection from="nieuwland-sloe" to="sloe-ritthem" fromLane="0" toLane="0" via=":sloe_6_0" tl="sloe" linkIndex="6" dir="r" state="O"/>
    <connection from="nieuwland-sloe" to="sloe-N254" fromLane="0" toLane="0" via=":sloe_7_0" tl="sloe" linkIndex="7" dir="s" state="O"/>
    <connection from="nieuwland-sloe" to="sloe-N254" fromLane="0" toLane="1" via=":sloe_7_1" tl="sloe" linkIndex="8" dir="s" state="O"/>
    <connection from="nieuwland-sloe" to="sloe-exit37" fromLane="0" toLane="0" via=":sloe_9_0" tl="sloe" linkIndex="9" dir="l" state="o"/>
    <connection from="noordweg-grijpskerke" to="grijpskerke-serooskerke" fromLane="0" toLane="0" via=":grijpskerke_3_0" dir="r" state="m"/>
    <connection from="noordweg-grijpskerke" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" via=":grijpskerke_4_0" dir="s" state="m"/>
    <connection from="noordweg-grijpskerke" to="grijpskerke-meliskerke" fromLane="0" toLane="0" via=":grijpskerke_5_0" dir="l" state="m"/>
    <connection from="noordweg-laurens" to="laurens-veersepoort" fromLane="0" toLane="0" via=":laurens_2_0" tl="laurens" linkIndex="2" dir="r" state="O"/>
    <connection from="noordweg-laurens" to="laurens-serooskerke" fromLane="0" toLane="0" via=":laurens_3_0" tl="laurens" linkIndex="3" dir="s" state="o"/>
    <connection from="noordweg-middelburg" to="middelburg-stromenwijk" fromLane="0" toLane="0" via=":middelburg_13_0" dir="r" state="M"/>
    <connection from="noordweg-middelburg" to="middelburg-exit39" fromLane="0" toLane="0" via=":middelburg_14_0" dir="s" state="M"/>
    <connection from="noordweg-middelburg" to="middelburg-dampoort" fromLane="0" toLane="0" via=":middelburg_15_0" dir="L" state="m"/>
    <connection from="noordweg-middelburg" to="to-Middelburg" fromLane="0" toLane="4" via=":middelburg_16_0" dir="l" state="m"/>
    <connection from="noordweg-stromenwijk" to="stromenwijk-koudekerke" fromLane="0" toLane="0" via=":stromenwijk_0_0" dir="R" state="M"/>
    <connection from="noordweg-stromenwijk" to="stromenwijk-abeele" fromLane="0" toLane="0" via=":stromenwijk_1_0" dir="s" state="M"/>
    <connection from="noordweg-stromenwijk" to="stromenwijk-middelburg" fromLane="0" toLane="0" via=":stromenwijk_2_0" dir="l" state="m"/>
    <connection from="off37e-exit37" to="exit37-sloe" fromLane="0" toLane="0" via=":exit37_7_0" tl="exit37" linkIndex="7" dir="r" state="O"/>
    <connection from="off37e-exit37" to="exit37-on37e" fromLane="0" toLane="0" via=":exit37_8_0" tl="exit37" linkIndex="8" dir="R" state="O"/>
    <connection from="off37e-exit37" to="exit37-arnemuiden" fromLane="0" toLane="0" via=":exit37_9_0" tl="exit37" linkIndex="9" dir="L" state="o"/>
    <connection from="off37e-exit37" to="exit37-on37w" fromLane="1" toLane="0" via=":exit37_10_0" tl="exit37" linkIndex="10" dir="l" state="o"/>
    <connection from="off37e-on37e" to="on37e-merge37e" fromLane="0" toLane="1" via=":on37e_1_0" dir="s" state="M"/>
    <connection from="off37e-on37e" to="on37e-merge37e" fromLane="1" toLane="2" via=":on37e_1_1" dir="s" state="M"/>
    <connection from="off37w-exit37" to="exit37-arnemuiden" fromLane="0" toLane="0" via=":exit37_0_0" tl="exit37" linkIndex="0" dir="r" state="O"/>
    <connection from="off37w-exit37" to="exit37-on37w" fromLane="0" toLane="0" via=":exit37_1_0" tl="exit37" linkIndex="1" dir="R" state="O"/>
    <connection from="off37w-exit37" to="exit37-sloe" fromLane="0" toLane="0" via=":exit37_2_0" tl="exit37" linkIndex="2" dir="L" state="o"/>
    <connection from="off37w-exit37" to="exit37-on37e" fromLane="1" toLane="0" via=":exit37_3_0" tl="exit37" linkIndex="3" dir="l" state="o"/>
    <connection from="off37w-on37w" to="on37w-merge37w" fromLane="0" toLane="1" via=":on37w_1_0" dir="s" state="M"/>
    <connection from="off37w-on37w" to="on37w-merge37w" fromLane="1" toLane="2" via=":on37w_1_1" dir="s" state="M"/>
    <connection from="off38e-exit38" to="exit38-nieuwland" fromLane="0" toLane="0" via=":exit38_7_0" tl="exit38" linkIndex="7" dir="r" state="o"/>
    <connection from="off38e-exit38" to="exit38-on38e" fromLane="0" toLane="0" via=":exit38_8_0" tl="exit38" linkIndex="8" dir="r" state="o"/>
    <connection from="off38e-exit38" to="exit38-dampoort" fromLane="0" toLane="0" via=":exit38_9_0" tl="exit38" linkIndex="9" dir="s" state="o"/>
    <connection from="off38e-exit38" to="exit38-dampoort" fromLane="1" toLane="1" via=":exit38_9_1" tl="exit38" linkIndex="10" dir="s" state="o"/>
    <connection from="off38e-exit38" to="exit38-on38w" fromLane="1" toLane="0" via=":exit38_11_0" tl="exit38" linkIndex="11" dir="l" state="o"/>
    <connection from="off38e-on38e" to="on38e-merge38e" fromLane="0" toLane="1" via=":on38e_1_0" dir="s" state="M"/>
    <connection from="off38e-on38e" to="on38e-merge38e" fromLane="1" toLane="2" via=":on38e_1_1" dir="s" state="M"/>
    <connection from="off38w-exit38" to="exit38-dampoort" fromLane="0" toLane="0" via=":exit38_0_0" tl="exit38" linkIndex="0" dir="r" state="o"/>
    <connection from="off38w-exit38" to="exit38-on38w" fromLane="0" toLane="0" via=":exit38_1_0" tl="exit38" linkIndex="1" dir="R" state="o"/>
    <connection from="off38w-exit38" to="exit38-nieuwland" fromLane="1" toLane="0" via=":exit38_2_0" tl="exit38" linkIndex="2" dir="L" state="o"/>
    <connection from="off38w-exit38" to="exit38-on38e" fromLane="1" toLane="0" via=":exit38_3_0" tl="exit38" linkIndex="3" dir="l" state="o"/>
    <connection from="off38w-on38w" to="on38w-merge38w" fromLane="0" toLane="1" via=":on38w_1_0" dir="s" state="M"/>
    <connection from="off38w-on38w" to="on38w-merge38w" fromLane="1" toLane="2" via=":on38w_1_1" dir="s" state="M"/>
    <connection from="off39e-exit39" to="exit39-on39e" fromLane="0" toLane="0" via=":exit39_9_0" tl="exit39" linkIndex="9" dir="r" state="O"/>
    <connection from="off39e-exit39" to="exit39-nieuwland" fromLane="0" toLane="0" via=":exit39_10_0" tl="exit39" linkIndex="10" dir="r" state="O"/>
    <connection from="off39e-exit39" to="exit39-middelburg" fromLane="0" toLane="0" via=":exit39_11_0" tl="exit39" linkIndex="11" dir="s" state="O"/>
    <connection from="off39e-exit39" to="exit39-middelburg" fromLane="1" toLane="1" via=":exit39_11_1" tl="exit39" linkIndex="12" dir="s" state="O"/>
    <connection from="off39e-exit39" to="exit39-on39w" fromLane="1" toLane="0" via=":exit39_13_0" tl="exit39" linkIndex="13" dir="l" state="o"/>
    <connection from="off39e-exit39" to="exit39-souburg" fromLane="1" toLane="0" via=":exit39_14_0" tl="exit39" linkIndex="14" dir="l" state="o"/>
    <connection from="off39e-on39e" to="on39e-merge39e" fromLane="0" toLane="1" via=":on39e_0_0" dir="s" state="M"/>
    <connection from="off39e-on39e" to="on39e-merge39e" fromLane="1" toLane="2" via=":on39e_0_1" dir="s" state="M"/>
    <connection from="off39w-exit39" to="exit39-middelburg" fromLane="0" toLane="0" via=":exit39_0_0" tl="exit39" linkIndex="0" dir="r" state="o"/>
    <connection from="off39w-exit39" to="exit39-on39w" fromLane="0" toLane="0" via=":exit39_1_0" tl="exit39" linkIndex="1" dir="R" state="o"/>
    <connection from="off39w-exit39" to="exit39-souburg" fromLane="0" toLane="0" via=":exit39_2_0" tl="exit39" linkIndex="2" dir="s" state="o"/>
    <connection from="off39w-exit39" to="exit39-on39e" fromLane="1" toLane="0" via=":exit39_3_0" tl="exit39" linkIndex="3" dir="l" state="o"/>
    <connection from="off39w-exit39" to="exit39-nieuwland" fromLane="1" toLane="0" via=":exit39_4_0" tl="exit39" linkIndex="4" dir="l" state="o"/>
    <connection from="off39w-on39w" to="on39w-merge39w" fromLane="0" toLane="1" via=":on39w_1_0" dir="s" state="M"/>
    <connection from="off39w-on39w" to="on39w-merge39w" fromLane="1" toLane="2" via=":on39w_1_1" dir="s" state="M"/>
    <connection from="off40e-exit40" to="exit40-ritthem" fromLane="0" toLane="0" via=":exit40_3_0" tl="exit40" linkIndex="3" dir="r" state="o"/>
    <connection from="off40e-exit40" to="exit40-on40e" fromLane="0" toLane="0" via=":exit40_4_0" tl="exit40" linkIndex="4" dir="s" state="o"/>
    <connection from="off40e-exit40" to="exit40-souburg" fromLane="1" toLane="0" via=":exit40_5_0" tl="exit40" linkIndex="5" dir="L" state="o"/>
    <connection from="off40e-exit40" to="exit40-on40w" fromLane="1" toLane="0" via=":exit40_6_0" tl="exit40" linkIndex="6" dir="l" state="o"/>
    <connection from="off40e-on40e" to="on40e-merge40e" fromLane="0" toLane="1" via=":on40e_1_0" dir="s" state="M"/>
    <connection from="off40e-on40e" to="on40e-merge40e" fromLane="1" toLane="2" via=":on40e_1_1" dir="s" state="M"/>
    <connection from="off40w-exit40" to="exit40-souburg" fromLane="0" toLane="0" via=":exit40_10_0" tl="exit40" linkIndex="10" dir="r" state="o"/>
    <connection from="off40w-exit40" to="exit40-on40w" fromLane="0" toLane="0" via=":exit40_11_0" tl="exit40" linkIndex="11" dir="r" state="o"/>
    <connection from="off40w-exit40" to="exit40-ritthem" fromLane="0" toLane="0" via=":exit40_12_0" tl="exit40" linkIndex="12" dir="s" state="o"/>
    <connection from="off40w-exit40" to="exit40-on40e" fromLane="1" toLane="0" via=":exit40_13_0" tl="exit40" linkIndex="13" dir="l" state="o"/>
    <connection from="off40w-on40w" to="on40w-merge40w" fromLane="0" toLane="1" via=":on40w_0_0" dir="s" state="M"/>
    <connection from="off40w-on40w" to="on40w-merge40w" fromLane="1" toLane="2" via=":on40w_0_1" dir="s" state="M"/>
    <connection from="on37e-merge37e" to="merge37e-E312" fromLane="1" toLane="0" via=":merge37e_0_0" dir="s" state="M"/>
    <connection from="on37e-merge37e" to="merge37e-E312" fromLane="2" toLane="1" via=":merge37e_0_1" dir="s" state="M"/>
    <connection from="on37w-merge37w" to="merge37w-off38w" fromLane="1" toLane="0" via=":merge37w_0_0" dir="s" state="M"/>
    <connection from="on37w-merge37w" to="merge37w-off38w" fromLane="2" toLane="1" via=":merge37w_0_1" dir="s" state="M"/>
    <connection from="on38e-merge38e" to="merge38e-off37e" fromLane="1" toLane="0" via=":merge38e_0_0" dir="s" state="M"/>
    <connection from="on38e-merge38e" to="merge38e-off37e" fromLane="2" toLane="1" via=":merge38e_0_1" dir="s" state="M"/>
    <connection from="on38w-merge38w" to="merge38w-off39w" fromLane="1" toLane="0" via=":merge38w_0_0" dir="s" state="M"/>
    <connection from="on38w-merge38w" to="merge38w-off39w" fromLane="2" toLane="1" via=":merge38w_0_1" dir="s" state="M"/>
    <connection from="on39e-merge39e" to="merge39e-off38e" fromLane="1" toLane="0" via=":merge39e_0_0" dir="s" state="M"/>
    <connection from="on39e-merge39e" to="merge39e-off38e" fromLane="2" toLane="1" via=":merge39e_0_1" dir="s" state="M"/>
    <connection from="on39w-merge39w" to="merge39w-off40w" fromLane="1" toLane="0" via=":merge39w_0_0" dir="s" state="M"/>
    <connection from="on39w-merge39w" to="merge39w-off40w" fromLane="2" toLane="1" via=":merge39w_0_1" dir="s" state="M"/>
    <connection from="on40e-merge40e" to="merge40e-off39e" fromLane="1" toLane="0" via=":merge40e_0_0" dir="s" state="M"/>
    <connection from="on40e-merge40e" to="merge40e-off39e" fromLane="2" toLane="1" via=":merge40e_0_1" dir="s" state="M"/>
    <connection from="on40w-merge40w" to="merge40w-vlissingen" fromLane="1" toLane="0" via=":merge40w_0_0" dir="s" state="M"/>
    <connection from="on40w-merge40w" to="merge40w-vlissingen" fromLane="2" toLane="1" via=":merge40w_0_1" dir="s" state="M"/>
    <connection from="oostkapelle-domburg" to="domburg-westkapelle" fromLane="0" toLane="0" via=":domburg_0_0" dir="s" state="M"/>
    <connection from="oostkapelle-domburg" to="domburg-aagtekerke" fromLane="0" toLane="0" via=":domburg_1_0" dir="l" state="m"/>
    <connection from="oostkapelle-grijpskerke" to="grijpskerke-meliskerke" fromLane="0" toLane="0" via=":grijpskerke_9_0" dir="r" state="m"/>
    <connection from="oostkapelle-grijpskerke" to="grijpskerke-noordweg" fromLane="0" toLane="0" via=":grijpskerke_10_0" dir="s" state="m"/>
    <connection from="oostkapelle-grijpskerke" to="grijpskerke-serooskerke" fromLane="0" toLane="0" via=":grijpskerke_11_0" dir="l" state="m"/>
    <connection from="oostkapelle-serooskerke" to="serooskerke-grijpskerke" fromLane="0" toLane="0" via=":serooskerke_16_0" tl="serooskerke" linkIndex="16" dir="r" state="o"/>
    <connection from="oostkapelle-serooskerke" to="serooskerke-laurens" fromLane="0" toLane="0" via=":serooskerke_17_0" tl="serooskerke" linkIndex="17" dir="R" state="o"/>
    <connection from="oostkapelle-serooskerke" to="serooskerke-gapinge" fromLane="0" toLane="0" via=":serooskerke_18_0" tl="serooskerke" linkIndex="18" dir="s" state="o"/>
    <connection from="oostkapelle-serooskerke" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" via=":serooskerke_19_0" tl="serooskerke" linkIndex="19" dir="l" state="o"/>
    <connection from="ritthem-exit40" to="exit40-on40e" fromLane="0" toLane="0" via=":exit40_0_0" tl="exit40" linkIndex="0" dir="r" state="O"/>
    <connection from="ritthem-exit40" to="exit40-souburg" fromLane="0" toLane="0" via=":exit40_1_0" tl="exit40" linkIndex="1" dir="s" state="O"/>
    <connection from="ritthem-exit40" to="exit40-on40w" fromLane="0" toLane="0" via=":exit40_2_0" tl="exit40" linkIndex="2" dir="L" state="o"/>
    <connection from="ritthem-sloe" to="sloe-N254" fromLane="0" toLane="0" via=":sloe_3_0" tl="sloe" linkIndex="3" dir="r" state="o"/>
    <connection from="ritthem-sloe" to="sloe-exit37" fromLane="0" toLane="0" via=":sloe_4_0" tl="sloe" linkIndex="4" dir="L" state="o"/>
    <connection from="ritthem-sloe" to="sloe-nieuwland" fromLane="0" toLane="0" via=":sloe_5_0" tl="sloe" linkIndex="5" dir="l" state="o"/>
    <connection from="ritthem-vlissingen" to="vlissingen-off40e" fromLane="0" toLane="0" via=":vlissingen_4_0" dir="r" state="M"/>
    <connection from="ritthem-vlissingen" to="vlissingen-abeele" fromLane="0" toLane="0" via=":vlissingen_5_0" dir="R" state="m"/>
    <connection from="ritthem-vlissingen" to="to-Vlissingen" fromLane="0" toLane="3" via=":vlissingen_6_0" dir="s" state="m"/>
    <connection from="serooskerke-gapinge" to="gapinge-veere" fromLane="0" toLane="0" via=":gapinge_1_0" dir="s" state="M"/>
    <connection from="serooskerke-grijpskerke" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" via=":grijpskerke_0_0" dir="r" state="M"/>
    <connection from="serooskerke-grijpskerke" to="grijpskerke-meliskerke" fromLane="0" toLane="0" via=":grijpskerke_1_0" dir="s" state="M"/>
    <connection from="serooskerke-grijpskerke" to="grijpskerke-noordweg" fromLane="0" toLane="0" via=":grijpskerke_2_0" dir="l" state="m"/>
    <connection from="serooskerke-laurens" to="laurens-noordweg" fromLane="0" toLane="0" via=":laurens_4_0" tl="laurens" linkIndex="4" dir="s" state="O"/>
    <connection from="serooskerke-laurens" to="laurens-veersepoort" fromLane="0" toLane="1" via=":laurens_5_0" tl="laurens" linkIndex="5" dir="L" state="O"/>
    <connection from="serooskerke-oostkapelle" to="oostkapelle-domburg" fromLane="0" toLane="0" via=":oostkapelle_0_0" dir="s" state="M"/>
    <connection from="serooskerke-oostkapelle" to="oostkapelle-grijpskerke" fromLane="0" toLane="0" via=":oostkapelle_1_0" dir="l" state="m"/>
    <connection from="serooskerke-vrouwenpolder" to="vrouwenpolder-veere" fromLane="0" toLane="0" via=":vrouwenpolder_4_0" dir="r" state="M"/>
    <connection from="serooskerke-vrouwenpolder" to="vrouwenpolder-N57" fromLane="0" toLane="1" via=":vrouwenpolder_5_0" dir="s" state="M"/>
    <connection from="sloe-exit37" to="exit37-on37e" fromLane="0" toLane="0" via=":exit37_4_0" tl="exit37" linkIndex="4" dir="r" state="o"/>
    <connection from="sloe-exit37" to="exit37-arnemuiden" fromLane="0" toLane="0" via=":exit37_5_0" tl="exit37" linkIndex="5" dir="s" state="o"/>
    <connection from="sloe-exit37" to="exit37-on37w" fromLane="0" toLane="0" via=":exit37_6_0" tl="exit37" linkIndex="6" dir="l" state="o"/>
    <connection from="sloe-nieuwland" to="nieuwland-exit38" fromLane="0" toLane="0" via=":nieuwland_0_0" tl="nieuwland" linkIndex="0" dir="R" state="O"/>
    <connection from="sloe-nieuwland" to="nieuwland-exit39" fromLane="0" toLane="0" via=":nieuwland_1_0" tl="nieuwland" linkIndex="1" dir="s" state="O"/>
    <connection from="sloe-ritthem" to="ritthem-exit40" fromLane="0" toLane="0" via=":ritthem_0_0" dir="r" state="M"/>
    <connection from="sloe-ritthem" to="ritthem-vlissingen" fromLane="0" toLane="0" via=":ritthem_1_0" dir="s" state="m"/>
    <connection from="souburg-abeele" to="abeele-stromenwijk" fromLane="0" toLane="0" via=":abeele_3_0" dir="r" state="m"/>
    <connection from="souburg-abeele" to="abeele-koudekerke" fromLane="0" toLane="0" via=":abeele_4_0" dir="s" state="m"/>
    <connection from="souburg-abeele" to="abeele-vlissingen" fromLane="0" toLane="1" via=":abeele_5_0" dir="l" state="m"/>
    <connection from="souburg-exit39" to="exit39-on39e" fromLane="0" toLane="0" via=":exit39_15_0" tl="exit39" linkIndex="15" dir="s" state="o"/>
    <connection from="souburg-exit39" to="exit39-nieuwland" fromLane="0" toLane="0" via=":exit39_16_0" tl="exit39" linkIndex="16" dir="s" state="o"/>
    <connection from="souburg-exit39" to="exit39-middelburg" fromLane="0" toLane="1" via=":exit39_17_0" tl="exit39" linkIndex="17" dir="L" state="o"/>
    <connection from="souburg-exit39" to="exit39-on39w" fromLane="0" toLane="0" via=":exit39_18_0" tl="exit39" linkIndex="18" dir="l" state="o"/>
    <connection from="souburg-exit40" to="exit40-on40w" fromLane="0" toLane="0" via=":exit40_7_0" tl="exit40" linkIndex="7" dir="r" state="O"/>
    <connection from="souburg-exit40" to="exit40-ritthem" fromLane="0" toLane="0" via=":exit40_8_0" tl="exit40" linkIndex="8" dir="s" state="O"/>
    <connection from="souburg-exit40" to="exit40-on40e" fromLane="0" toLane="0" via=":exit40_9_0" tl="exit40" linkIndex="9" dir="l" state="o"/>
    <connection from="stromenwijk-abeele" to="abeele-koudekerke" fromLane="0" toLane="0" via=":abeele_0_0" dir="r" state="M"/>
    <connection from="stromenwijk-abeele" to="abeele-vlissingen" fromLane="0" toLane="1" via=":abeele_1_0" dir="s" state="M"/>
    <connection from="stromenwijk-abeele" to="abeele-souburg" fromLane="0" toLane="0" via=":abeele_2_0" dir="l" state="m"/>
    <connection from="stromenwijk-koudekerke" to="koudekerke-biggekerke" fromLane="0" toLane="0" via=":koudekerke_0_0" dir="r" state="m"/>
    <connection from="stromenwijk-koudekerke" to="koudekerke-abeele" fromLane="0" toLane="0" via=":koudekerke_1_0" dir="l" state="m"/>
    <connection from="stromenwijk-middelburg" to="middelburg-exit39" fromLane="0" toLane="0" via=":middelburg_9_0" dir="r" state="m"/>
    <connection from="stromenwijk-middelburg" to="middelburg-dampoort" fromLane="0" toLane="0" via=":middelburg_10_0" dir="s" state="m"/>
    <connection from="stromenwijk-middelburg" to="to-Middelburg" fromLane="0" toLane="3" via=":middelburg_11_0" dir="L" state="m"/>
    <connection from="stromenwijk-middelburg" to="middelburg-noordweg" fromLane="0" toLane="0" via=":middelburg_12_0" dir="l" state="m"/>
    <connection from="stromenwijk-noordweg" to="noordweg-middelburg" fromLane="0" toLane="0" via=":noordweg_6_0" dir="r" state="M"/>
    <connection from="stromenwijk-noordweg" to="noordweg-laurens" fromLane="0" toLane="0" via=":noordweg_7_0" dir="s" state="M"/>
    <connection from="stromenwijk-noordweg" to="noordweg-grijpskerke" fromLane="0" toLane="0" via=":noordweg_8_0" dir="l" state="m"/>
    <connection from="veere-gapinge" to="gapinge-serooskerke" fromLane="0" toLane="0" via=":gapinge_0_0" dir="s" state="M"/>
    <connection from="veere-kleverskerke" to="kleverskerke-arnemuiden" fromLane="0" toLane="0" via=":kleverskerke_1_0" dir="s" state="M"/>
    <connection from="veere-vrouwenpolder" to="vrouwenpolder-N57" fromLane="0" toLane="0" via=":vrouwenpolder_2_0" dir="r" state="M"/>
    <connection from="veere-vrouwenpolder" to="vrouwenpolder-serooskerke" fromLane="0" toLane="0" via=":vrouwenpolder_3_0" dir="l" state="m"/>
    <connection from="veere-zanddijk" to="zanddijk-veersepoort" fromLane="0" toLane="0" via=":zanddijk_0_0" dir="s" state="M"/>
    <connection from="veersepoort-dampoort" to="dampoort-middelburg" fromLane="0" toLane="0" via=":dampoort_10_0" tl="dampoort" linkIndex="10" dir="r" state="O"/>
    <connection from="veersepoort-dampoort" to="dampoort-exit38" fromLane="0" toLane="0" via=":dampoort_11_0" tl="dampoort" linkIndex="11" dir="s" state="O"/>
    <connection from="veersepoort-dampoort" to="dampoort-exit38" fromLane="1" toLane="1" via=":dampoort_11_1" tl="dampoort" linkIndex="12" dir="s" state="O"/>
    <connection from="veersepoort-dampoort" to="dampoort-arnemuiden" fromLane="1" toLane="0" via=":dampoort_13_0" tl="dampoort" linkIndex="13" dir="l" state="o"/>
    <connection from="veersepoort-laurens" to="laurens-serooskerke" fromLane="0" toLane="0" via=":laurens_0_0" tl="laurens" linkIndex="0" dir="s" state="O"/>
    <connection from="veersepoort-laurens" to="laurens-noordweg" fromLane="1" toLane="0" via=":laurens_1_0" tl="laurens" linkIndex="1" dir="l" state="o"/>
    <connection from="veersepoort-zanddijk" to="zanddijk-veere" fromLane="0" toLane="0" via=":zanddijk_1_0" dir="s" state="M"/>
    <connection from="vlissingen-abeele" to="abeele-souburg" fromLane="0" toLane="0" via=":abeele_6_0" dir="r" state="M"/>
    <connection from="vlissingen-abeele" to="abeele-stromenwijk" fromLane="0" toLane="0" via=":abeele_7_0" dir="s" state="M"/>
    <connection from="vlissingen-abeele" to="abeele-koudekerke" fromLane="1" toLane="0" via=":abeele_8_0" dir="L" state="m"/>
    <connection from="vlissingen-off40e" to="off40e-exit40" fromLane="0" toLane="0" via=":off40e_0_0" dir="s" state="M"/>
    <connection from="vlissingen-off40e" to="off40e-exit40" fromLane="0" toLane="1" via=":off40e_0_1" dir="s" state="M"/>
    <connection from="vlissingen-off40e" to="off40e-on40e" fromLane="0" toLane="0" via=":off40e_2_0" dir="L" state="M"/>
    <connection from="vlissingen-off40e" to="off40e-on40e" fromLane="1" toLane="1" via=":off40e_2_1" dir="L" state="M"/>
    <connection from="vlissingen-ritthem" to="ritthem-sloe" fromLane="0" toLane="0" via=":ritthem_2_0" dir="s" state="m"/>
    <connection from="vlissingen-ritthem" to="ritthem-exit40" fromLane="0" toLane="0" via=":ritthem_3_0" dir="l" state="m"/>
    <connection from="vrouwenpolder-serooskerke" to="serooskerke-oostkapelle" fromLane="0" toLane="0" via=":serooskerke_0_0" tl="serooskerke" linkIndex="0" dir="r" state="O"/>
    <connection from="vrouwenpolder-serooskerke" to="serooskerke-grijpskerke" fromLane="0" toLane="0" via=":serooskerke_1_0" tl="serooskerke" linkIndex="1" dir="s" state="O"/>
    <connection from="vrouwenpolder-serooskerke" to="serooskerke-laurens" fromLane="0" toLane="0" via=":serooskerke_2_0" tl="serooskerke" linkIndex="2" dir="L" state="O"/>
    <connection from="vrouwenpolder-serooskerke" to="serooskerke-gapinge" fromLane="0" toLane="0" via=":serooskerke_3_0" tl="serooskerke" linkIndex="3" dir="l" state="o"/>
    <connection from="vrouwenpolder-veere" to="veere-gapinge" fromLane="0" toLane="0" via=":veere_12_0" dir="r" state="m"/>
    <connection from="vrouwenpolder-veere" to="veere-zanddijk" fromLane="0" toLane="0" via=":veere_13_0" dir="R" state="m"/>
    <connection from="vrouwenpolder-veere" to="veere-kleverskerke" fromLane="0" toLane="0" via=":veere_14_0" dir="s" state="m"/>
    <connection from="vrouwenpolder-veere" to="to-Veere" fromLane="0" toLane="3" via=":veere_15_0" dir="l" state="m"/>
    <connection from="westkapelle-domburg" to="domburg-aagtekerke" fromLane="0" toLane="0" via=":domburg_4_0" dir="r" state="M"/>
    <connection from="westkapelle-domburg" to="domburg-oostkapelle" fromLane="0" toLane="0" via=":domburg_5_0" dir="s" state="M"/>
    <connection from="westkapelle-zoutelande" to="zoutelande-biggekerke" fromLane="0" toLane="0" via=":zoutelande_1_0" dir="s" state="M"/>
    <connection from="zanddijk-veere" to="veere-kleverskerke" fromLane="0" toLane="0" via=":veere_4_0" dir="r" state="M"/>
    <connection from="zanddijk-veere" to="to-Veere" fromLane="0" toLane="1" via=":veere_5_0" dir="s" state="M"/>
    <connection from="zanddijk-veere" to="veere-vrouwenpolder" fromLane="0" toLane="0" via=":veere_6_0" dir="L" state="M"/>
    <connection from="zanddijk-veere" to="veere-gapinge" fromLane="0" toLane="0" via=":veere_7_0" dir="l" state="M"/>
    <connection from="zanddijk-veersepoort" to="veersepoort-laurens" fromLane="0" toLane="0" via=":veersepoort_0_0" tl="veersepoort" linkIndex="0" dir="r" state="o"/>
    <connection from="zanddijk-veersepoort" to="veersepoort-dampoort" fromLane="0" toLane="1" via=":veersepoort_1_0" tl="veersepoort" linkIndex="1" dir="l" state="o"/>
    <connection from="zoutelande-biggekerke" to="biggekerke-koudekerke" fromLane="0" toLane="0" via=":biggekerke_2_0" dir="s" state="M"/>
    <connection from="zoutelande-biggekerke" to="biggekerke-meliskerke" fromLane="0" toLane="0" via=":biggekerke_3_0" dir="l" state="m"/>
    <connection from="zoutelande-westkapelle" to="westkapelle-domburg" fromLane="0" toLane="0" via=":westkapelle_1_0" dir="r" state="M"/>

    <connection from=":aagtekerke_0" to="aagtekerke-domburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":aagtekerke_1" to="aagtekerke-meliskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":abeele_0" to="abeele-koudekerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":abeele_1" to="abeele-vlissingen" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":abeele_2" to="abeele-souburg" fromLane="0" toLane="0" via=":abeele_12_0" dir="l" state="m"/>
    <connection from=":abeele_12" to="abeele-souburg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":abeele_3" to="abeele-stromenwijk" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":abeele_4" to="abeele-koudekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":abeele_5" to="abeele-vlissingen" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":abeele_6" to="abeele-souburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":abeele_7" to="abeele-stromenwijk" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":abeele_8" to="abeele-koudekerke" fromLane="0" toLane="0" via=":abeele_13_0" dir="L" state="m"/>
    <connection from=":abeele_13" to="abeele-koudekerke" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":abeele_9" to="abeele-vlissingen" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":abeele_10" to="abeele-souburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":abeele_11" to="abeele-stromenwijk" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":arnemuiden_0" to="arnemuiden-dampoort" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":arnemuiden_1" to="arnemuiden-exit37" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":arnemuiden_2" to="arnemuiden-kleverskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":arnemuiden_3" to="arnemuiden-dampoort" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":arnemuiden_4" to="arnemuiden-exit37" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":arnemuiden_5" to="arnemuiden-kleverskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":biggekerke_0" to="biggekerke-meliskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":biggekerke_1" to="biggekerke-zoutelande" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":biggekerke_2" to="biggekerke-koudekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":biggekerke_3" to="biggekerke-meliskerke" fromLane="0" toLane="0" via=":biggekerke_6_0" dir="l" state="m"/>
    <connection from=":biggekerke_6" to="biggekerke-meliskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":biggekerke_4" to="biggekerke-zoutelande" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":biggekerke_5" to="biggekerke-koudekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":dampoort_0" to="dampoort-veersepoort" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":dampoort_1" to="dampoort-middelburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":dampoort_2" to="dampoort-exit38" fromLane="0" toLane="1" via=":dampoort_14_0" dir="l" state="m"/>
    <connection from=":dampoort_14" to="dampoort-exit38" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":dampoort_3" to="dampoort-arnemuiden" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":dampoort_4" to="dampoort-veersepoort" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":dampoort_4" to="dampoort-veersepoort" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":dampoort_6" to="dampoort-middelburg" fromLane="0" toLane="0" via=":dampoort_15_0" dir="l" state="m"/>
    <connection from=":dampoort_15" to="dampoort-middelburg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":dampoort_7" to="dampoort-exit38" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":dampoort_8" to="dampoort-arnemuiden" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":dampoort_9" to="dampoort-veersepoort" fromLane="0" toLane="1" via=":dampoort_16_0" dir="l" state="m"/>
    <connection from=":dampoort_16" to="dampoort-veersepoort" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":dampoort_10" to="dampoort-middelburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":dampoort_11" to="dampoort-exit38" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":dampoort_11" to="dampoort-exit38" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":dampoort_13" to="dampoort-arnemuiden" fromLane="0" toLane="0" via=":dampoort_17_0" dir="l" state="m"/>
    <connection from=":dampoort_17" to="dampoort-arnemuiden" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":domburg_0" to="domburg-westkapelle" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":domburg_1" to="domburg-aagtekerke" fromLane="0" toLane="0" via=":domburg_6_0" dir="l" state="m"/>
    <connection from=":domburg_6" to="domburg-aagtekerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":domburg_2" to="domburg-oostkapelle" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":domburg_3" to="domburg-westkapelle" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":domburg_4" to="domburg-aagtekerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":domburg_5" to="domburg-oostkapelle" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit37_0" to="exit37-arnemuiden" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit37_1" to="exit37-on37w" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":exit37_2" to="exit37-sloe" fromLane="0" toLane="0" via=":exit37_14_0" dir="L" state="m"/>
    <connection from=":exit37_14" to="exit37-sloe" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit37_3" to="exit37-on37e" fromLane="0" toLane="0" via=":exit37_15_0" dir="l" state="m"/>
    <connection from=":exit37_15" to="exit37-on37e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit37_4" to="exit37-on37e" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit37_5" to="exit37-arnemuiden" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit37_6" to="exit37-on37w" fromLane="0" toLane="0" via=":exit37_16_0" dir="l" state="m"/>
    <connection from=":exit37_16" to="exit37-on37w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit37_7" to="exit37-sloe" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit37_8" to="exit37-on37e" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":exit37_9" to="exit37-arnemuiden" fromLane="0" toLane="0" via=":exit37_17_0" dir="L" state="m"/>
    <connection from=":exit37_17" to="exit37-arnemuiden" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit37_10" to="exit37-on37w" fromLane="0" toLane="0" via=":exit37_18_0" dir="l" state="m"/>
    <connection from=":exit37_18" to="exit37-on37w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit37_11" to="exit37-on37w" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit37_12" to="exit37-sloe" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":exit37_13" to="exit37-on37e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit38_0" to="exit38-dampoort" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit38_1" to="exit38-on38w" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":exit38_2" to="exit38-nieuwland" fromLane="0" toLane="0" via=":exit38_15_0" dir="L" state="m"/>
    <connection from=":exit38_15" to="exit38-nieuwland" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit38_3" to="exit38-on38e" fromLane="0" toLane="0" via=":exit38_16_0" dir="l" state="m"/>
    <connection from=":exit38_16" to="exit38-on38e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit38_4" to="exit38-on38e" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit38_5" to="exit38-dampoort" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":exit38_6" to="exit38-on38w" fromLane="0" toLane="0" via=":exit38_17_0" dir="l" state="m"/>
    <connection from=":exit38_17" to="exit38-on38w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit38_7" to="exit38-nieuwland" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit38_8" to="exit38-on38e" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit38_9" to="exit38-dampoort" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit38_9" to="exit38-dampoort" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":exit38_11" to="exit38-on38w" fromLane="0" toLane="0" via=":exit38_18_0" dir="l" state="m"/>
    <connection from=":exit38_18" to="exit38-on38w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit38_12" to="exit38-on38w" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit38_13" to="exit38-nieuwland" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit38_14" to="exit38-on38e" fromLane="0" toLane="0" via=":exit38_19_0" dir="L" state="m"/>
    <connection from=":exit38_19" to="exit38-on38e" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit39_0" to="exit39-middelburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit39_1" to="exit39-on39w" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":exit39_2" to="exit39-souburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit39_3" to="exit39-on39e" fromLane="0" toLane="0" via=":exit39_23_0" dir="l" state="m"/>
    <connection from=":exit39_23" to="exit39-on39e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit39_4" to="exit39-nieuwland" fromLane="0" toLane="0" via=":exit39_24_0" dir="l" state="m"/>
    <connection from=":exit39_24" to="exit39-nieuwland" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit39_5" to="exit39-middelburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit39_6" to="exit39-on39w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit39_7" to="exit39-souburg" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit39_8" to="exit39-on39e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit39_9" to="exit39-on39e" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit39_10" to="exit39-nieuwland" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit39_11" to="exit39-middelburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit39_11" to="exit39-middelburg" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":exit39_13" to="exit39-on39w" fromLane="0" toLane="0" via=":exit39_25_0" dir="l" state="m"/>
    <connection from=":exit39_25" to="exit39-on39w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit39_14" to="exit39-souburg" fromLane="0" toLane="0" via=":exit39_26_0" dir="l" state="m"/>
    <connection from=":exit39_26" to="exit39-souburg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit39_15" to="exit39-on39e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit39_16" to="exit39-nieuwland" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit39_17" to="exit39-middelburg" fromLane="0" toLane="1" via=":exit39_27_0" dir="L" state="m"/>
    <connection from=":exit39_27" to="exit39-middelburg" fromLane="0" toLane="1" dir="L" state="M"/>
    <connection from=":exit39_18" to="exit39-on39w" fromLane="0" toLane="0" via=":exit39_28_0" dir="l" state="m"/>
    <connection from=":exit39_28" to="exit39-on39w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit39_19" to="exit39-on39w" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit39_20" to="exit39-souburg" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":exit39_21" to="exit39-on39e" fromLane="0" toLane="0" via=":exit39_29_0" dir="L" state="m"/>
    <connection from=":exit39_29" to="exit39-on39e" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit39_22" to="exit39-nieuwland" fromLane="0" toLane="0" via=":exit39_30_0" dir="l" state="m"/>
    <connection from=":exit39_30" to="exit39-nieuwland" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit40_0" to="exit40-on40e" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit40_1" to="exit40-souburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit40_2" to="exit40-on40w" fromLane="0" toLane="0" via=":exit40_14_0" dir="L" state="m"/>
    <connection from=":exit40_14" to="exit40-on40w" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit40_3" to="exit40-ritthem" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit40_4" to="exit40-on40e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit40_5" to="exit40-souburg" fromLane="0" toLane="0" via=":exit40_15_0" dir="L" state="m"/>
    <connection from=":exit40_15" to="exit40-souburg" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":exit40_6" to="exit40-on40w" fromLane="0" toLane="0" via=":exit40_16_0" dir="l" state="m"/>
    <connection from=":exit40_16" to="exit40-on40w" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit40_7" to="exit40-on40w" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit40_8" to="exit40-ritthem" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit40_9" to="exit40-on40e" fromLane="0" toLane="0" via=":exit40_17_0" dir="l" state="m"/>
    <connection from=":exit40_17" to="exit40-on40e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":exit40_10" to="exit40-souburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit40_11" to="exit40-on40w" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":exit40_12" to="exit40-ritthem" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":exit40_13" to="exit40-on40e" fromLane="0" toLane="0" via=":exit40_18_0" dir="l" state="m"/>
    <connection from=":exit40_18" to="exit40-on40e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":gapinge_0" to="gapinge-serooskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":gapinge_1" to="gapinge-veere" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":grijpskerke_0" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":grijpskerke_1" to="grijpskerke-meliskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":grijpskerke_2" to="grijpskerke-noordweg" fromLane="0" toLane="0" via=":grijpskerke_12_0" dir="l" state="m"/>
    <connection from=":grijpskerke_12" to="grijpskerke-noordweg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":grijpskerke_3" to="grijpskerke-serooskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":grijpskerke_4" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":grijpskerke_5" to="grijpskerke-meliskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":grijpskerke_6" to="grijpskerke-noordweg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":grijpskerke_7" to="grijpskerke-serooskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":grijpskerke_8" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" via=":grijpskerke_13_0" dir="l" state="m"/>
    <connection from=":grijpskerke_13" to="grijpskerke-oostkapelle" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":grijpskerke_9" to="grijpskerke-meliskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":grijpskerke_10" to="grijpskerke-noordweg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":grijpskerke_11" to="grijpskerke-serooskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":kleverskerke_0" to="kleverskerke-veere" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":kleverskerke_1" to="kleverskerke-arnemuiden" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":koudekerke_0" to="koudekerke-biggekerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":koudekerke_1" to="koudekerke-abeele" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":koudekerke_2" to="koudekerke-stromenwijk" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":koudekerke_3" to="koudekerke-biggekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":koudekerke_4" to="koudekerke-abeele" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":koudekerke_5" to="koudekerke-stromenwijk" fromLane="0" toLane="0" via=":koudekerke_6_0" dir="l" state="m"/>
    <connection from=":koudekerke_6" to="koudekerke-stromenwijk" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":laurens_0" to="laurens-serooskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":laurens_1" to="laurens-noordweg" fromLane="0" toLane="0" via=":laurens_6_0" dir="l" state="m"/>
    <connection from=":laurens_6" to="laurens-noordweg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":laurens_2" to="laurens-veersepoort" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":laurens_3" to="laurens-serooskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":laurens_4" to="laurens-noordweg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":laurens_5" to="laurens-veersepoort" fromLane="0" toLane="1" dir="L" state="M"/>
    <connection from=":meliskerke_0" to="meliskerke-biggekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":meliskerke_1" to="meliskerke-grijpskerke" fromLane="0" toLane="0" via=":meliskerke_6_0" dir="l" state="m"/>
    <connection from=":meliskerke_6" to="meliskerke-grijpskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":meliskerke_2" to="meliskerke-aagtekerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":meliskerke_3" to="meliskerke-biggekerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":meliskerke_4" to="meliskerke-grijpskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":meliskerke_5" to="meliskerke-aagtekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge37e_0" to="merge37e-E312" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge37e_0" to="merge37e-E312" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge37w_0" to="merge37w-off38w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge37w_0" to="merge37w-off38w" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge38e_0" to="merge38e-off37e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge38e_0" to="merge38e-off37e" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge38w_0" to="merge38w-off39w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge38w_0" to="merge38w-off39w" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge39e_0" to="merge39e-off38e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge39e_0" to="merge39e-off38e" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge39w_0" to="merge39w-off40w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge39w_0" to="merge39w-off40w" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge40e_0" to="merge40e-off39e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge40e_0" to="merge40e-off39e" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge40w_0" to="merge40w-vlissingen" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge40w_0" to="merge40w-vlissingen" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":middelburg_0" to="to-Middelburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":middelburg_1" to="middelburg-noordweg" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":middelburg_2" to="middelburg-stromenwijk" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middelburg_3" to="middelburg-exit39" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":middelburg_4" to="middelburg-dampoort" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":middelburg_5" to="to-Middelburg" fromLane="0" toLane="1" dir="R" state="M"/>
    <connection from=":middelburg_5" to="to-Middelburg" fromLane="1" toLane="2" dir="R" state="M"/>
    <connection from=":middelburg_7" to="middelburg-noordweg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middelburg_8" to="middelburg-stromenwijk" fromLane="0" toLane="0" via=":middelburg_17_0" dir="l" state="m"/>
    <connection from=":middelburg_17" to="middelburg-stromenwijk" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":middelburg_9" to="middelburg-exit39" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":middelburg_10" to="middelburg-dampoort" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middelburg_11" to="to-Middelburg" fromLane="0" toLane="3" dir="L" state="M"/>
    <connection from=":middelburg_12" to="middelburg-noordweg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":middelburg_13" to="middelburg-stromenwijk" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":middelburg_14" to="middelburg-exit39" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middelburg_15" to="middelburg-dampoort" fromLane="0" toLane="0" via=":middelburg_18_0" dir="L" state="m"/>
    <connection from=":middelburg_18" to="middelburg-dampoort" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":middelburg_16" to="to-Middelburg" fromLane="0" toLane="4" via=":middelburg_19_0" dir="l" state="m"/>
    <connection from=":middelburg_19" to="to-Middelburg" fromLane="0" toLane="4" dir="l" state="M"/>
    <connection from=":nieuwland_0" to="nieuwland-exit38" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":nieuwland_1" to="nieuwland-exit39" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":nieuwland_2" to="nieuwland-sloe" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":nieuwland_3" to="nieuwland-exit38" fromLane="0" toLane="0" via=":nieuwland_6_0" dir="l" state="m"/>
    <connection from=":nieuwland_6" to="nieuwland-exit38" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":nieuwland_4" to="nieuwland-exit39" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":nieuwland_5" to="nieuwland-sloe" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":noordweg_0" to="noordweg-grijpskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":noordweg_1" to="noordweg-stromenwijk" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":noordweg_2" to="noordweg-middelburg" fromLane="0" toLane="0" via=":noordweg_12_0" dir="L" state="m"/>
    <connection from=":noordweg_12" to="noordweg-middelburg" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":noordweg_3" to="noordweg-laurens" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":noordweg_4" to="noordweg-grijpskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":noordweg_5" to="noordweg-stromenwijk" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":noordweg_6" to="noordweg-middelburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":noordweg_7" to="noordweg-laurens" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":noordweg_8" to="noordweg-grijpskerke" fromLane="0" toLane="0" via=":noordweg_13_0" dir="l" state="m"/>
    <connection from=":noordweg_13" to="noordweg-grijpskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":noordweg_9" to="noordweg-stromenwijk" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":noordweg_10" to="noordweg-middelburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":noordweg_11" to="noordweg-laurens" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":off37e_0" to="off37e-exit37" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":off37e_0" to="off37e-exit37" fromLane="1" toLane="1" dir="R" state="M"/>
    <connection from=":off37e_2" to="off37e-on37e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off37e_2" to="off37e-on37e" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off37w_0" to="off37w-exit37" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":off37w_0" to="off37w-exit37" fromLane="1" toLane="1" dir="R" state="M"/>
    <connection from=":off37w_2" to="off37w-on37w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off37w_2" to="off37w-on37w" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off38e_0" to="off38e-on38e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off38e_1" to="off38e-exit38" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off38e_1" to="off38e-exit38" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off38e_3" to="off38e-on38e" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":off38w_0" to="off38w-exit38" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":off38w_0" to="off38w-exit38" fromLane="1" toLane="1" dir="R" state="M"/>
    <connection from=":off38w_2" to="off38w-on38w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off38w_2" to="off38w-on38w" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off39e_0" to="off39e-on39e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off39e_1" to="off39e-exit39" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off39e_1" to="off39e-exit39" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off39e_3" to="off39e-on39e" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":off39w_0" to="off39w-exit39" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":off39w_0" to="off39w-exit39" fromLane="1" toLane="1" dir="R" state="M"/>
    <connection from=":off39w_2" to="off39w-on39w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off39w_2" to="off39w-on39w" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off40e_0" to="off40e-exit40" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off40e_0" to="off40e-exit40" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off40e_2" to="off40e-on40e" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":off40e_2" to="off40e-on40e" fromLane="1" toLane="1" dir="L" state="M"/>
    <connection from=":off40w_0" to="off40w-on40w" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":off40w_1" to="off40w-exit40" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":off40w_1" to="off40w-exit40" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":off40w_3" to="off40w-on40w" fromLane="0" toLane="1" via=":off40w_4_0" dir="R" state="m"/>
    <connection from=":off40w_4" to="off40w-on40w" fromLane="0" toLane="1" dir="R" state="M"/>
    <connection from=":on37e_0" to="on37e-merge37e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on37e_1" to="on37e-merge37e" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on37e_1" to="on37e-merge37e" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on37w_0" to="on37w-merge37w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on37w_1" to="on37w-merge37w" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on37w_1" to="on37w-merge37w" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on38e_0" to="on38e-merge38e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on38e_1" to="on38e-merge38e" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on38e_1" to="on38e-merge38e" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on38w_0" to="on38w-merge38w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on38w_1" to="on38w-merge38w" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on38w_1" to="on38w-merge38w" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on39e_0" to="on39e-merge39e" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on39e_0" to="on39e-merge39e" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on39e_2" to="on39e-merge39e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on39w_0" to="on39w-merge39w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on39w_1" to="on39w-merge39w" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on39w_1" to="on39w-merge39w" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on40e_0" to="on40e-merge40e" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":on40e_1" to="on40e-merge40e" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on40e_1" to="on40e-merge40e" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on40w_0" to="on40w-merge40w" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":on40w_0" to="on40w-merge40w" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":on40w_2" to="on40w-merge40w" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":oostkapelle_0" to="oostkapelle-domburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":oostkapelle_1" to="oostkapelle-grijpskerke" fromLane="0" toLane="0" via=":oostkapelle_6_0" dir="l" state="m"/>
    <connection from=":oostkapelle_6" to="oostkapelle-grijpskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":oostkapelle_2" to="oostkapelle-serooskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":oostkapelle_3" to="oostkapelle-domburg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":oostkapelle_4" to="oostkapelle-grijpskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":oostkapelle_5" to="oostkapelle-serooskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":ritthem_0" to="ritthem-exit40" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":ritthem_1" to="ritthem-vlissingen" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":ritthem_2" to="ritthem-sloe" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":ritthem_3" to="ritthem-exit40" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":ritthem_4" to="ritthem-vlissingen" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":ritthem_5" to="ritthem-sloe" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":serooskerke_0" to="serooskerke-oostkapelle" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":serooskerke_1" to="serooskerke-grijpskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":serooskerke_2" to="serooskerke-laurens" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":serooskerke_3" to="serooskerke-gapinge" fromLane="0" toLane="0" via=":serooskerke_20_0" dir="l" state="m"/>
    <connection from=":serooskerke_20" to="serooskerke-gapinge" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":serooskerke_4" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":serooskerke_5" to="serooskerke-oostkapelle" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":serooskerke_6" to="serooskerke-grijpskerke" fromLane="0" toLane="0" via=":serooskerke_21_0" dir="L" state="m"/>
    <connection from=":serooskerke_21" to="serooskerke-grijpskerke" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":serooskerke_7" to="serooskerke-laurens" fromLane="0" toLane="0" via=":serooskerke_22_0" dir="l" state="m"/>
    <connection from=":serooskerke_22" to="serooskerke-laurens" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":serooskerke_8" to="serooskerke-gapinge" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":serooskerke_9" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":serooskerke_10" to="serooskerke-oostkapelle" fromLane="0" toLane="0" via=":serooskerke_23_0" dir="L" state="m"/>
    <connection from=":serooskerke_23" to="serooskerke-oostkapelle" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":serooskerke_11" to="serooskerke-grijpskerke" fromLane="0" toLane="0" via=":serooskerke_24_0" dir="l" state="m"/>
    <connection from=":serooskerke_24" to="serooskerke-grijpskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":serooskerke_12" to="serooskerke-laurens" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":serooskerke_13" to="serooskerke-gapinge" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":serooskerke_14" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":serooskerke_15" to="serooskerke-oostkapelle" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":serooskerke_16" to="serooskerke-grijpskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":serooskerke_17" to="serooskerke-laurens" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":serooskerke_18" to="serooskerke-gapinge" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":serooskerke_19" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" via=":serooskerke_25_0" dir="l" state="m"/>
    <connection from=":serooskerke_25" to="serooskerke-vrouwenpolder" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":sloe_0" to="sloe-exit37" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":sloe_1" to="sloe-nieuwland" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":sloe_2" to="sloe-ritthem" fromLane="0" toLane="0" via=":sloe_13_0" dir="l" state="m"/>
    <connection from=":sloe_13" to="sloe-ritthem" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":sloe_3" to="sloe-N254" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":sloe_4" to="sloe-exit37" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":sloe_5" to="sloe-nieuwland" fromLane="0" toLane="0" via=":sloe_14_0" dir="l" state="m"/>
    <connection from=":sloe_14" to="sloe-nieuwland" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":sloe_6" to="sloe-ritthem" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":sloe_7" to="sloe-N254" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":sloe_7" to="sloe-N254" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":sloe_9" to="sloe-exit37" fromLane="0" toLane="0" via=":sloe_15_0" dir="l" state="m"/>
    <connection from=":sloe_15" to="sloe-exit37" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":sloe_10" to="sloe-nieuwland" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":sloe_11" to="sloe-ritthem" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":sloe_12" to="sloe-N254" fromLane="0" toLane="1" via=":sloe_16_0" dir="l" state="m"/>
    <connection from=":sloe_16" to="sloe-N254" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":souburg_0" to="souburg-abeele" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":souburg_1" to="souburg-exit40" fromLane="0" toLane="0" via=":souburg_6_0" dir="l" state="m"/>
    <connection from=":souburg_6" to="souburg-exit40" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":souburg_2" to="souburg-exit39" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":souburg_3" to="souburg-abeele" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":souburg_4" to="souburg-exit40" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":souburg_5" to="souburg-exit39" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":stromenwijk_0" to="stromenwijk-koudekerke" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":stromenwijk_1" to="stromenwijk-abeele" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":stromenwijk_2" to="stromenwijk-middelburg" fromLane="0" toLane="0" via=":stromenwijk_12_0" dir="l" state="m"/>
    <connection from=":stromenwijk_12" to="stromenwijk-middelburg" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":stromenwijk_3" to="stromenwijk-noordweg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":stromenwijk_4" to="stromenwijk-koudekerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":stromenwijk_5" to="stromenwijk-abeele" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":stromenwijk_6" to="stromenwijk-middelburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":stromenwijk_7" to="stromenwijk-noordweg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":stromenwijk_8" to="stromenwijk-koudekerke" fromLane="0" toLane="0" via=":stromenwijk_13_0" dir="l" state="m"/>
    <connection from=":stromenwijk_13" to="stromenwijk-koudekerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":stromenwijk_9" to="stromenwijk-abeele" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":stromenwijk_10" to="stromenwijk-middelburg" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":stromenwijk_11" to="stromenwijk-noordweg" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":veere_0" to="to-Veere" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":veere_1" to="veere-vrouwenpolder" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":veere_2" to="veere-gapinge" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":veere_3" to="veere-zanddijk" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":veere_4" to="veere-kleverskerke" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":veere_5" to="to-Veere" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":veere_6" to="veere-vrouwenpolder" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":veere_7" to="veere-gapinge" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":veere_8" to="veere-zanddijk" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":veere_9" to="veere-kleverskerke" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":veere_10" to="to-Veere" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":veere_11" to="veere-vrouwenpolder" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":veere_12" to="veere-gapinge" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":veere_13" to="veere-zanddijk" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":veere_14" to="veere-kleverskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":veere_15" to="to-Veere" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":veersepoort_0" to="veersepoort-laurens" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":veersepoort_1" to="veersepoort-dampoort" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":veersepoort_2" to="veersepoort-zanddijk" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":veersepoort_3" to="veersepoort-laurens" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":veersepoort_3" to="veersepoort-laurens" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":veersepoort_5" to="veersepoort-dampoort" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":veersepoort_5" to="veersepoort-dampoort" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":veersepoort_7" to="veersepoort-zanddijk" fromLane="0" toLane="0" via=":veersepoort_8_0" dir="l" state="m"/>
    <connection from=":veersepoort_8" to="veersepoort-zanddijk" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":vlissingen_0" to="vlissingen-abeele" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":vlissingen_1" to="to-Vlissingen" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":vlissingen_1" to="to-Vlissingen" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":vlissingen_3" to="vlissingen-ritthem" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":vlissingen_4" to="vlissingen-off40e" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":vlissingen_5" to="vlissingen-abeele" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":vlissingen_6" to="to-Vlissingen" fromLane="0" toLane="3" dir="s" state="M"/>
    <connection from=":vlissingen_7" to="to-Vlissingen" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":vlissingen_8" to="vlissingen-ritthem" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":vlissingen_9" to="vlissingen-off40e" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":vrouwenpolder_0" to="vrouwenpolder-serooskerke" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":vrouwenpolder_1" to="vrouwenpolder-veere" fromLane="0" toLane="0" via=":vrouwenpolder_6_0" dir="l" state="m"/>
    <connection from=":vrouwenpolder_6" to="vrouwenpolder-veere" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":vrouwenpolder_2" to="vrouwenpolder-N57" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":vrouwenpolder_3" to="vrouwenpolder-serooskerke" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":vrouwenpolder_4" to="vrouwenpolder-veere" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":vrouwenpolder_5" to="vrouwenpolder-N57" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":westkapelle_0" to="westkapelle-zoutelande" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":westkapelle_1" to="westkapelle-domburg" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":zanddijk_0" to="zanddijk-veersepoort" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":zanddijk_1" to="zanddijk-veere" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":zoutelande_0" to="zoutelande-westkapelle" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":zoutelande_1" to="zoutelande-biggekerke" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
