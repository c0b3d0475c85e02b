export const rain = `<particle-system prewarm="1.5s">
  <particle-emitter y="-5%" shape="line" length="= width + height * 0.4"
    rate="= (width + height * 0.4) * 0.52" lifetime="1.1s" speed="= height * random(1.1, 1.4)"
    angle="99..101" size="2..2.6" color="#6f97cf" opacity="0.35..0.75"></particle-emitter>
  <particle-emitter y="-5%" shape="line" length="= width + height * 0.4"
    rate="= (width + height * 0.4) * 0.16" lifetime="0.7s" speed="= height * random(1.8, 2.3)"
    angle="99..101" size="2.6..3.6" color="#5a9cf0" opacity="0.7..1"></particle-emitter>
  <particle-emitter y="100%" shape="line" rate="= width * 0.5" lifetime="0.2..0.35s"
    speed="50..130" angle="-150..-40" size="2.5..4" color="#66a5f2"
    opacity="0.9 -> 0 ease-in">
    <force-field type="gravity" strength="600"></force-field>
    <particle-layer></particle-layer>
  </particle-emitter>
  <particle-layer shape="spark" streak="0.07"></particle-layer>
</particle-system>`;
