<?xml version='1.0' encoding='utf-8'?>
<additional>
  <tlLogic id="C" type="actuated" programID="0.antlane" offset="0">
    <param key="max-gap" value="2.0" />
    <param key="detector-gap" value="1.0" />
    <param key="inactive-threshold" value="120.0" />
    <phase state="GrGrrGrG" duration="5" minDur="5" maxDur="55" next="1" />
    <phase state="GrGrrrrr" duration="5" />
    <phase state="yryrrrrr" duration="2" />
    <phase state="rrrrrrrr" duration="2" next="4" />
    <phase state="rGrGGrGr" duration="5" minDur="5" maxDur="55" next="5" />
    <phase state="rGrGrrrr" duration="5" />
    <phase state="ryryrrrr" duration="2" />
    <phase state="rrrrrrrr" duration="2" next="0" />
  </tlLogic>
</additional>