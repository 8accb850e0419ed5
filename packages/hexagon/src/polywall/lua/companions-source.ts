import { BASE_SPEED, PLAYER_TIP, THICKNESS } from '../defaults.ts';

/**
 * The original libraries first run the extbase pack, and levels lean on its globals. These stand in
 * for the ones that known levels use, where that pack is absent. Nothing that exists is replaced.
 */
export const COMPANIONS_SOURCE = String.raw`
math.tau = math.tau or 2 * math.pi
THICKNESS = THICKNESS or ${THICKNESS}
__NOP = __NOP or function() end
lerp = lerp or function(from, to, share) return from + (to - from) * share end
clamp = clamp or function(value, least, most) return math.max(least, math.min(most, value)) end

getWallSpeedInUnitsPerFrame = getWallSpeedInUnitsPerFrame or function()
  return ${BASE_SPEED} * u_getSpeedMultDM()
end
getDistanceBetweenCenterAndPlayerTip = getDistanceBetweenCenterAndPlayerTip or function()
  return l_getRadiusMin() * l_getPulse() / l_getPulseMin() + l_getBeatPulse() + ${PLAYER_TIP}
end

Filter = Filter or {
  TABLE = function(value) return type(value) == 'table' end,
  STRING = function(value) return type(value) == 'string' end,
}

if not Incrementer then
  local Steps = {}
  Steps.__index = Steps
  function Steps:new(from, to, steps)
    return setmetatable({ from = from, to = to, steps = steps, taken = 0 }, self)
  end
  function Steps:get()
    if self.taken >= self.steps then return self.to end
    return self.from + (self.to - self.from) * self.taken / self.steps
  end
  function Steps:increment()
    self.taken = self.taken + 1
    return self:get()
  end
  function Steps:restart()
    self.taken = 0
    return self:get()
  end
  Incrementer = Steps
end
`;
