/**
 * Enigma's old level API, in Lua. The functions that build and change the world are the host's, from
 * `host.ts`. This adds their other spellings, the shorthands, the constants and Lua 4's global names.
 */
export const PRELUDE = `
local host, G = __host, _G
__host = nil

-- Lua 4 kept its library in globals, and measured angles in degrees.
for name in ("abs ceil deg exp floor frexp ldexp log log10 max min mod rad random randomseed sqrt"):gmatch("%S+") do
  G[name] = math[name]
end
for name in ("byte char find len lower rep sub upper"):gmatch("%S+") do G["str" .. name] = string[name] end
for _, name in ipairs({ "sin", "cos", "tan" }) do
  G[name] = function(degrees) return math[name](math.rad(degrees)) end
  G["a" .. name] = function(ratio) return math.deg(math["a" .. name](ratio)) end
end
function atan2(y, x) return math.deg(math.atan2(y, x)) end
PI, format, gsub = math.pi, string.format, string.gsub
getn, sort, tinsert, tremove = table.getn, table.sort, table.insert, table.remove
foreach, foreachi = table.foreach, table.foreachi
function getglobal(name) return G[name] end
function setglobal(name, value) G[name] = value end
function globals() return G end
function call(callee, arguments) return callee(unpack(arguments)) end
function dostring(source)
  local chunk = loadstring(source)
  local worked, result = pcall(chunk)
  if worked then return result or true end
end
function write() end
date = enigma.date
os = { date = date, time = function() return 0 end, clock = function() return enigma.GetTicks() / 1000 end }
time, clock = os.time, os.clock

-- Constants
TRUE, FALSE, EASY, HARD = 1, 0, 1, 2
for number, name in ipairs({ "NODIR", "WEST", "SOUTH", "EAST", "NORTH" }) do
  G[name], enigma[name] = number - 2, number - 2
end
for sockets = 0, 15 do
  local digits = ""
  for place = 3, 0, -1 do digits = digits .. math.floor(sockets / 2 ^ place) % 2 end
  G["PUZ_" .. digits] = sockets + 1
end
local slope = 0
for stem, ends in ([[
  SLOPE_ S,N,E,W  SLOPE_LARGE_ SE,SW,NE,NW  SLOPE_SMALL_ SE,NE,SW,NW
  SLOPE_ S_FORCE_W,N_FORCE_W,S_FORCE_E,N_FORCE_E,E_FORCE_N,W_FORCE_N,E_FORCE_S,W_FORCE_S
  FLAT_FORCE_ S,N,E,W]]):gmatch("(%S+)%s+(%S+)") do
  for ending in ends:gmatch("[^,]+") do
    slope = slope + 1
    G[stem .. ending] = slope
  end
end
for mode, name in ipairs({ "NONE", "SCROLLING", "SCREEN", "SCREENSCROLLING", "SMOOTH" }) do
  display["FOLLOW_" .. name] = mode - 1
end

-- The variables of "enigma" that the rules read live in the world. Any other is an ordinary field.
enigma.SingleComputerGame, enigma.AllowTogglePlayer, enigma.CreatingPreview = TRUE, TRUE, false
setmetatable(enigma, {
  __index = function(_, name) return host.getLaw(name) end,
  __newindex = function(self, name, value)
    if not host.setLaw(name, value) then rawset(self, name, value) end
  end,
})
difficult = options.Difficulty == HARD

-- The world
local function forgetOxyds()
  oxyd_default_flavor, oxyd_count, oxyd_current_color = "b", 0, 0
end
forgetOxyds()

function CreateWorld(width, height)
  world.Resize(width, height)
  level_width, level_height = width, height
  forgetOxyds()
end

function oxyd(x, y, flavor, color)
  if not color then
    color, oxyd_count = oxyd_current_color, (oxyd_count + 1) % 2
    if oxyd_count == 0 then oxyd_current_color = color + 1 end
  end
  return set_stone("st-oxyd", x, y, { flavor = flavor or oxyd_default_flavor, color = color })
end

function Require(path) return enigma.LoadLib((path:gsub("^levels/", ""):gsub("%.lua$", ""))) or true end
dofile = Require
function PrintTable() end
function Tick() end

-- A shorthand places one kind. Its arguments after x and y are the attributes named here, where "*"
-- stands for a table of any.
local function shorthand(name, place, kind, parameters, preset)
  G[name] = function(x, y, ...)
    local given, attributes, index = { ... }, {}, 0
    local named = {}
    for parameter in (parameters or ""):gmatch("%S+") do
      index = index + 1
      if parameter ~= "*" then named[parameter] = given[index]
      else for key, value in pairs(given[index] or {}) do attributes[key] = value end end
    end
    for key, value in pairs(named) do attributes[key] = value end
    for key, value in pairs(preset or {}) do attributes[key] = value end
    return G[place](kind, x, y, attributes)
  end
end
shorthand("abyss", "set_floor", "fl-abyss")
shorthand("Gradient", "set_floor", "fl-gradient", "type")
shorthand("hollow", "set_item", "it-hollow")
shorthand("hammer", "set_item", "it-hammer")
shorthand("dynamite", "set_item", "it-dynamite")
shorthand("bomb", "set_item", "it-blackbomb")
shorthand("Document", "set_item", "it-document", "text")
shorthand("Wormhole", "set_item", "it-wormhole", "targetx targety *")
for number, letter in ipairs({ "a", "b", "c" }) do
  shorthand("key" .. letter, "set_item", "it-key_" .. letter)
  shorthand("shogundot" .. number, "set_item", "it-shogun-" .. ("sml"):sub(number, number), "*")
end
shorthand("fakeoxyd", "set_stone", "st-fakeoxyd")
shorthand("oneway", "set_stone", "st-oneway", "orientation")
shorthand("laser", "set_stone", "st-laser", "on dir")
shorthand("mirrorp", "set_stone", "st-pmirror", "movable transparent orientation")
shorthand("mirror3", "set_stone", "st-3mirror", "movable transparent orientation")
shorthand("puzzle", "set_stone", "st-puzzle", "connections")
shorthand("puzzle2", "set_stone", "st-puzzle", "connections", { oxyd = TRUE })
shorthand("bigbrick", "set_stone", "st-bigbrick-n", "connections")
shorthand("switch", "set_stone", "st-switch", "target action")
shorthand("Doorh", "set_stone", "st-door", "*", { type = "h" })
shorthand("Doorv", "set_stone", "st-door", "*", { type = "v" })

-- Every function has both spellings: SetFloor and set_floor.
GetAttrib, SetAttrib, GetKind, SendMessage = enigma.GetAttrib, enigma.SetAttrib, enigma.GetKind, enigma.SendMessage
AddRubberBand, KillStone, KillItem, Signal = enigma.AddRubberBand, enigma.KillStone, enigma.KillItem, enigma.AddSignal
for name in ([[
  CreateWorld MakeObject SetDefaultAttribs SetAttrib SetAttribs GetAttrib GetKind SendMessage AddRubberBand
  SetFloor SetItem SetStone SetStones SetActor FillFloor FillItems FillStones KillStone KillItem
  DrawFloor DrawItems DrawStones DrawBorder DrawCheckerboardFloor OxydShuffle OxydCloseall
  Document Doorh Doorv Gradient Wormhole]]):gmatch("%S+") do
  local lower = name:gsub("(%l)(%u)", "%1_%2"):lower()
  G[name] = G[name] or G[lower]
  G[lower] = G[name]
end
`;
