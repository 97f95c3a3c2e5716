<tlLogics>
    <tlLogic id="J1" type="static" programID="0" offset="40">
        <phase duration="14" state="rrrrrrrGrrrrrrrG" />
        <phase duration="3" state="rrrrrrrGrrrrrrry" />
        <phase duration="9" state="rrrGGGGGrrrrrrrr" />
        <phase duration="3" state="rrrGGGGyrrrrrrrr" />
        <phase duration="28" state="rrrGGGGrrrrGGGGr" />
        <phase duration="3" state="rrryyyyrrrryyyyr" />
        <phase duration="8" state="rrGrrrrrrrGrrrrr" />
        <phase duration="2" state="rrGrrrrrrryrrrrr" />
        <phase duration="1" state="rryrrrrrrryrrrrr" />
        <phase duration="2" state="GGyrrrrrrrrrrrrr" />
        <phase duration="39" state="GGrrrrrrGGrrrrrr" />
        <phase duration="3" state="yyrrrrrryyrrrrrr" />
    </tlLogic>
    <tlLogic id="J2" type="static" programID="0" offset="92">
        <phase duration="17" state="rrrrrrrGrrrrrrrG" />
        <phase duration="3" state="rrrrrrrGrrrrrrry" />
        <phase duration="3" state="rrrGGGGyrrrrrrrr" />
        <phase duration="32" state="rrrGGGGrrrrGGGGr" />
        <phase duration="3" state="rrryyyyrrrryyyyr" />
        <phase duration="9" state="rrGrrrrrrrGrrrrr" />
        <phase duration="1" state="rrGrrrrrrryrrrrr" />
        <phase duration="2" state="rryrrrrrrryrrrrr" />
        <phase duration="1" state="GGyrrrrrrrrrrrrr" />
        <phase duration="41" state="GGrrrrrrGGrrrrrr" />
        <phase duration="3" state="yyrrrrrryyrrrrrr" />
    </tlLogic>
    <tlLogic id="J3" type="static" programID="0" offset="48">
        <phase duration="18" state="rrrrrrrGrrrrrrrG" />
        <phase duration="1" state="rrrrrrryrrrrrrrG" />
        <phase duration="2" state="rrrrrrryrrrrrrry" />
        <phase duration="1" state="rrrrrrrrrrrGGGGy" />
        <phase duration="34" state="rrrGGGGrrrrGGGGr" />
        <phase duration="3" state="rrryyyyrrrryyyyr" />
        <phase duration="8" state="rrGrrrrrrrGrrrrr" />
        <phase duration="1" state="rrGrrrrrrryrrrrr" />
        <phase duration="2" state="rryrrrrrrryrrrrr" />
        <phase duration="1" state="GGyrrrrrrrrrrrrr" />
        <phase duration="41" state="GGrrrrrrGGrrrrrr" />
        <phase duration="3" state="yyrrrrrryyrrrrrr" />
    </tlLogic>
    <connection from="N1-J1" to="J1-J2" fromLane="0" toLane="0" tl="J1" linkIndex="0" />
    <connection from="N1-J1" to="J1-S1" fromLane="0" toLane="0" tl="J1" linkIndex="1" />
    <connection from="N1-J1" to="J1-E" fromLane="1" toLane="2" tl="J1" linkIndex="2" />
    <connection from="E-J1" to="J1-N1" fromLane="0" toLane="0" tl="J1" linkIndex="3" />
    <connection from="E-J1" to="J1-J2" fromLane="0" toLane="0" tl="J1" linkIndex="4" />
    <connection from="E-J1" to="J1-J2" fromLane="1" toLane="1" tl="J1" linkIndex="5" />
    <connection from="E-J1" to="J1-J2" fromLane="2" toLane="2" tl="J1" linkIndex="6" />
    <connection from="E-J1" to="J1-S1" fromLane="3" toLane="0" tl="J1" linkIndex="7" />
    <connection from="S1-J1" to="J1-E" fromLane="0" toLane="0" tl="J1" linkIndex="8" />
    <connection from="S1-J1" to="J1-N1" fromLane="0" toLane="0" tl="J1" linkIndex="9" />
    <connection from="S1-J1" to="J1-J2" fromLane="1" toLane="2" tl="J1" linkIndex="10" />
    <connection from="J2-J1" to="J1-S1" fromLane="0" toLane="0" tl="J1" linkIndex="11" />
    <connection from="J2-J1" to="J1-E" fromLane="0" toLane="0" tl="J1" linkIndex="12" />
    <connection from="J2-J1" to="J1-E" fromLane="1" toLane="1" tl="J1" linkIndex="13" />
    <connection from="J2-J1" to="J1-E" fromLane="2" toLane="2" tl="J1" linkIndex="14" />
    <connection from="J2-J1" to="J1-N1" fromLane="3" toLane="0" tl="J1" linkIndex="15" />
    <connection from="N2-J2" to="J2-J3" fromLane="0" toLane="0" tl="J2" linkIndex="0" />
    <connection from="N2-J2" to="J2-S2" fromLane="0" toLane="0" tl="J2" linkIndex="1" />
    <connection from="N2-J2" to="J2-J1" fromLane="1" toLane="2" tl="J2" linkIndex="2" />
    <connection from="J1-J2" to="J2-N2" fromLane="0" toLane="0" tl="J2" linkIndex="3" />
    <connection from="J1-J2" to="J2-J3" fromLane="0" toLane="0" tl="J2" linkIndex="4" />
    <connection from="J1-J2" to="J2-J3" fromLane="1" toLane="1" tl="J2" linkIndex="5" />
    <connection from="J1-J2" to="J2-J3" fromLane="2" toLane="2" tl="J2" linkIndex="6" />
    <connection from="J1-J2" to="J2-S2" fromLane="3" toLane="0" tl="J2" linkIndex="7" />
    <connection from="S2-J2" to="J2-J1" fromLane="0" toLane="0" tl="J2" linkIndex="8" />
    <connection from="S2-J2" to="J2-N2" fromLane="0" toLane="0" tl="J2" linkIndex="9" />
    <connection from="S2-J2" to="J2-J3" fromLane="1" toLane="2" tl="J2" linkIndex="10" />
    <connection from="J3-J2" to="J2-S2" fromLane="0" toLane="0" tl="J2" linkIndex="11" />
    <connection from="J3-J2" to="J2-J1" fromLane="0" toLane="0" tl="J2" linkIndex="12" />
    <connection from="J3-J2" to="J2-J1" fromLane="1" toLane="1" tl="J2" linkIndex="13" />
    <connection from="J3-J2" to="J2-J1" fromLane="2" toLane="2" tl="J2" linkIndex="14" />
    <connection from="J3-J2" to="J2-N2" fromLane="3" toLane="0" tl="J2" linkIndex="15" />
    <connection from="N3-J3" to="J3-W" fromLane="0" toLane="0" tl="J3" linkIndex="0" />
    <connection from="N3-J3" to="J3-S3" fromLane="0" toLane="0" tl="J3" linkIndex="1" />
    <connection from="N3-J3" to="J3-J2" fromLane="1" toLane="2" tl="J3" linkIndex="2" />
    <connection from="J2-J3" to="J3-N3" fromLane="0" toLane="0" tl="J3" linkIndex="3" />
    <connection from="J2-J3" to="J3-W" fromLane="0" toLane="0" tl="J3" linkIndex="4" />
    <connection from="J2-J3" to="J3-W" fromLane="1" toLane="1" tl="J3" linkIndex="5" />
    <connection from="J2-J3" to="J3-W" fromLane="2" toLane="2" tl="J3" linkIndex="6" />
    <connection from="J2-J3" to="J3-S3" fromLane="3" toLane="0" tl="J3" linkIndex="7" />
    <connection from="S3-J3" to="J3-J2" fromLane="0" toLane="0" tl="J3" linkIndex="8" />
    <connection from="S3-J3" to="J3-N3" fromLane="0" toLane="0" tl="J3" linkIndex="9" />
    <connection from="S3-J3" to="J3-W" fromLane="1" toLane="2" tl="J3" linkIndex="10" />
    <connection from="W-J3" to="J3-S3" fromLane="0" toLane="0" tl="J3" linkIndex="11" />
    <connection from="W-J3" to="J3-J2" fromLane="0" toLane="0" tl="J3" linkIndex="12" />
    <connection from="W-J3" to="J3-J2" fromLane="1" toLane="1" tl="J3" linkIndex="13" />
    <connection from="W-J3" to="J3-J2" fromLane="2" toLane="2" tl="J3" linkIndex="14" />
    <connection from="W-J3" to="J3-N3" fromLane="3" toLane="0" tl="J3" linkIndex="15" />
</tlLogics>
