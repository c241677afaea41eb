// The broker's script, part 2 of 3: a log of messages for each topic, and the links that read it.
//
// Publishing appends one entry to each topic's log, however many subscribe to it. A subscription has a link to each of
// its topics, which holds the index of the last entry that it has read. Entries up to the log's `floor` are no longer
// needed, and a link below the floor has fallen behind. So dropping a backlog only moves the floor, and `sweep` deletes
// the entries later, a few at a time. No call's work grows with a backlog.
import { ENTRY_BYTES, MESSAGE_BYTES } from "../../messaging/broker.ts";

export const LOGS = `
local loaded, touched = {}, {}

-- A log that has been swept away is false.
local function logOf(id)
  if loaded[id] == nil then loaded[id] = getJson('t' .. id) end
  return loaded[id]
end

local function entryField(log, at) return 'e' .. log.id .. ':' .. string.format('%d', at) end
local function cursorLine(link) return 'k' .. link.topic .. ':' .. digits(link.at) .. ':' .. link.id end

-- Stops messages from coming to a log. A new subscription to its topic starts another.
local function retire(log)
  if log.text then remove('g' .. log.text .. '\\n' .. log.id) end
  log.text = nil
end

-- Raises the floor to the slowest link that has not fallen behind it.
local function settle(log)
  local slowest = lines('k' .. log.id .. ':', 1, digits(log.floor))[1]
  log.floor = slowest and tonumber(string.sub(slowest, 1, 13)) or log.head + 1
  if not slowest then retire(log) end
  if log.swept < log.floor then add('w' .. log.id) end
  touched[log.id] = true
end

local function raiseFloor(log, floor)
  log.floor = math.max(log.floor, floor)
  settle(log)
end

local function openLink(text, weight)
  local id = lines('g' .. text .. '\\n', 1)[1]
  if not id then
    id = string.format('%d', nextNumber())
    loaded[id], touched[id] = { id = id, text = text, head = 0, floor = 0, swept = 0, bytes = 0 }, true
    add('g' .. text .. '\\n' .. id)
  end
  local link = { id = string.format('%d', nextNumber()), topic = id, text = text, weight = weight, at = logOf(id).head }
  add(cursorLine(link))
  return link
end

-- Without an index, the link is removed.
local function moveLink(link, at)
  local log, from = logOf(link.topic), link.at
  remove(cursorLine(link))
  link.at = at
  if at then add(cursorLine(link)) end
  if log and from == log.floor then settle(log) end
end

-- How many entries a link has yet to read, or nil if it has fallen behind. A link whose topic was removed from its
-- subscription reads only up to 'last'.
local function backlogOf(link)
  local log = logOf(link.topic)
  if log and link.at >= log.floor then return (link.last or log.head) - link.at end
end

-- The line that sorts a log by size changes only when the size has changed by about a tenth.
local function resize(log, change)
  log.bytes = log.bytes + change
  local line = log.bytes > 0 and 'b' .. digits(math.floor(math.log(log.bytes) * 10)) .. ':' .. log.id or nil
  if line ~= log.sizeLine then
    if log.sizeLine then remove(log.sizeLine) end
    if line then add(line) end
    log.sizeLine = line
  end
  touched[log.id] = true
end

local function append(ids, message)
  local number, uses = string.format('%d', nextNumber()), 0
  for _, id in ipairs(ids) do
    local log = logOf(id)
    if log and log.text then
      log.head, uses = log.head + 1, uses + 1
      call('HSET', hash, entryField(log, log.head), number)
      resize(log, #message + ${ENTRY_BYTES})
      if log.head - log.floor > limits.maxQueuedMessages then raiseFloor(log, log.head - limits.maxQueuedMessages) end
      woken[id] = true
    end
  end
  if uses == 0 then return end
  call('HSET', hash, 'm' .. number, message, 'u' .. number, uses)
  meta.bytes, meta.messages = meta.bytes + uses * ${ENTRY_BYTES} + #message + ${MESSAGE_BYTES}, meta.messages + 1
end

local function deleteEntry(log)
  log.swept = log.swept + 1
  local field = entryField(log, log.swept)
  local number = call('HGET', hash, field)
  local size = call('HSTRLEN', hash, 'm' .. number)
  resize(log, -size - ${ENTRY_BYTES})
  meta.bytes = meta.bytes - ${ENTRY_BYTES}
  if call('HINCRBY', hash, 'u' .. number, -1) > 0 then return call('HDEL', hash, field) end
  call('HDEL', hash, field, 'm' .. number, 'u' .. number)
  meta.bytes, meta.messages = meta.bytes - size - ${MESSAGE_BYTES}, meta.messages - 1
end

-- Deletes entries that are no longer needed. While more than maxQueuedBytes is left after that, the slowest readers of
-- the largest log fall behind. Returns true if it ran out of steps.
local function sweep(steps)
  while steps > 0 do
    local id = lines('w', 1)[1]
    if id then
      local log = logOf(id)
      local count = math.min(math.min(log.floor, log.head) - log.swept, steps)
      for _ = 1, count do deleteEntry(log) end
      if count < steps then remove('w' .. id) end
      if count < steps and log.floor > log.head then loaded[id], touched[id] = false, true end
      steps = steps - count - 2
    else
      local largest = meta.bytes > limits.maxQueuedBytes and call('ZREVRANGEBYLEX', index, '(c', '[b', 'LIMIT', 0, 1)[1]
      if not largest then return false end
      local log = logOf(string.match(largest, ':(.*)'))
      raiseFloor(log, log.floor + 1)
      woken[log.id] = true
    end
  end
  return true
end

local function saveLogs()
  for id in pairs(touched) do
    if loaded[id] then call('HSET', hash, 't' .. id, cjson.encode(loaded[id])) else call('HDEL', hash, 't' .. id) end
  end
end
`;
