// The rules of messaging/memory-broker.ts in Lua, so that each operation is atomic for all gateways.
import { ENTRY_BYTES, MESSAGE_BYTES, TOPIC_BYTES } from "../messaging/broker.ts";

/**
 * The keys are few and fixed, so the script declares them all, and they expire together once no gateway is left.
 * A list is a sorted set of lines whose scores are all 0, read by the lines that they start with.
 */
export const KEY_NAMES = [
  "queues", // queue -> JSON: id, login, reader, isStreamed, weight
  "expiries", // queues, by when they expire
  "lengths", // queue -> how many entries it has
  "backlogs", // queues, by the bytes of their entries
  "entries", // list: queue, message number, subscription
  "messages", // number -> text
  "sizes", // number -> its bytes before Base64
  "uses", // number -> how many entries have it
  "subscriptions", // subscription -> queue
  "owned", // list: queue, subscription
  "notices", // list: queue, subscription that was ended
  "wanted", // list: subscription, topic
  "members", // list: topic, subscription
  "topics", // list: topic, which starts with its group
  "logins", // list: login, queue
  "totals", // number, bytes, weight
] as const;

/** The arguments are the channel for wake-ups, the limits as JSON, an operation's name and that operation's own. */
export function brokerScript(): string {
  return `
local ${KEY_NAMES.join(", ")} = unpack(KEYS)
local call, limits = redis.call, cjson.decode(ARGV[2])
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local woken = {}

local function line(...) return table.concat({ ... }, '\\n') end

-- The lines that start with prefix, without it. No UTF-8 has the byte 255.
local function after(list, prefix, count)
  local found = call('ZRANGEBYLEX', list, '[' .. prefix, '(' .. prefix .. '\\255', 'LIMIT', 0, count or -1)
  for at = 1, #found do found[at] = string.sub(found[at], #prefix + 1) end
  return found
end
local function under(list, key, count) return after(list, key .. '\\n', count) end

local function total(name) return tonumber(call('HGET', totals, name)) or 0 end

local function load(key)
  local text = call('HGET', queues, key)
  return text and cjson.decode(text)
end
local function save(queue) call('HSET', queues, queue.key, cjson.encode(queue)) end
local function touch(queue) call('ZADD', expiries, now + limits.idleTimeout, queue.key) end

local function queueFor(key, id)
  local queue = load(key)
  if not queue and call('HLEN', queues) < limits.maxClients then
    queue = { key = key, id = id, login = '', reader = '', isStreamed = false, weight = 0 }
  end
  if queue then touch(queue) end
  return queue
end

local function setLogin(queue, login)
  call('ZREM', logins, line(queue.login, queue.key))
  if login ~= '' then call('ZADD', logins, 0, line(login, queue.key)) end
  queue.login = login
end

local function addWeight(queue, weight)
  if weight == 0 then return end
  queue.weight = queue.weight + weight
  call('HINCRBY', totals, 'weight', weight)
end

local function weightOf(list)
  local weight = 0
  for _, topic in ipairs(list) do weight = weight + math.ceil(#topic / ${TOPIC_BYTES}) end
  return math.max(weight, 1)
end

-- Removes an entry, and gives what it counted for.
local function release(key, entry)
  local number = string.match(entry, '^%d+')
  local size = tonumber(call('HGET', sizes, number))
  local freed = ${ENTRY_BYTES}
  call('ZREM', entries, line(key, entry))
  call('ZINCRBY', backlogs, -size - ${ENTRY_BYTES}, key)
  call('HINCRBY', lengths, key, -1)
  if call('HINCRBY', uses, number, -1) == 0 then
    for _, hash in ipairs({ messages, sizes, uses }) do call('HDEL', hash, number) end
    freed = freed + size + ${MESSAGE_BYTES}
  end
  call('HINCRBY', totals, 'bytes', -freed)
  return size + ${ENTRY_BYTES}
end

local function discard(key, subscription)
  for _, entry in ipairs(under(entries, key)) do
    if not subscription or string.match(entry, '\\n(.*)') == subscription then release(key, entry) end
  end
end

-- A subscription without topics is the notice that it was ended.
local function setTopics(queue, subscription, list)
  local old = under(wanted, subscription)
  local isKnown = call('HSET', subscriptions, subscription, queue.key) == 0
  for _, topic in ipairs(old) do
    call('ZREM', wanted, line(subscription, topic))
    call('ZREM', members, line(topic, subscription))
    if #under(members, topic, 1) == 0 then call('ZREM', topics, topic) end
  end
  for _, topic in ipairs(list) do
    call('ZADD', wanted, 0, line(subscription, topic))
    call('ZADD', members, 0, line(topic, subscription))
    call('ZADD', topics, 0, topic)
  end
  call('ZADD', owned, 0, line(queue.key, subscription))
  if #list == 0 then call('ZADD', notices, 0, line(queue.key, subscription)) end
  addWeight(queue, weightOf(list) - (isKnown and weightOf(old) or 0))
end

-- Its entries must be gone.
local function drop(queue, subscription)
  setTopics(queue, subscription, {})
  addWeight(queue, -1)
  call('HDEL', subscriptions, subscription)
  call('ZREM', owned, line(queue.key, subscription))
  call('ZREM', notices, line(queue.key, subscription))
end

local function cutOff(key)
  local queue = load(key)
  discard(key)
  for _, subscription in ipairs(under(owned, key)) do setTopics(queue, subscription, {}) end
  save(queue)
  table.insert(woken, key)
end

local function close(queue)
  local key = queue.key
  discard(key)
  for _, subscription in ipairs(under(owned, key)) do drop(queue, subscription) end
  setLogin(queue, '')
  call('HDEL', queues, key)
  call('HDEL', lengths, key)
  call('ZREM', expiries, key)
  call('ZREM', backlogs, key)
  table.insert(woken, key)
end

-- Saves a queue, or closes it if it has no more purpose. Gives whether it stays.
local function keep(queue)
  local isUsed = queue.weight > 0 or queue.isStreamed
  if isUsed then save(queue) else close(queue) end
  return isUsed
end

local function isNotice(key, subscription) return call('ZSCORE', notices, line(key, subscription)) ~= false end

local operations = {}

function operations.subscribe(text, newId)
  local change = cjson.decode(text)
  local subscription = change.subscription
  local owner = call('HGET', subscriptions, subscription)
  if owner and owner ~= change.queue then return { 'taken' } end
  local queue = queueFor(change.queue, newId)
  if not queue then return { 'maxClients' } end
  local old, set, list = under(wanted, subscription), {}, {}
  if change.remove ~= 'others' then
    for _, topic in ipairs(old) do set[topic] = true end
    for _, topic in ipairs(change.remove) do set[topic] = nil end
  end
  for _, topic in ipairs(change.add) do set[topic] = true end
  for topic in pairs(set) do table.insert(list, topic) end
  local growth = (#list > 0 and weightOf(list) or 0) - (owner and weightOf(old) or 0)
  local outcome = { 'subscribed', queue.id }
  if isNotice(queue.key, subscription) then
    drop(queue, subscription)
    outcome = { 'ended' }
  elseif growth > 0 and queue.weight + growth > limits.maxSubscriptionsPerClient then
    outcome = { 'maxSubscriptionsPerClient' }
  elseif growth > 0 and total('weight') + growth > limits.maxSubscriptions then
    outcome = { 'maxSubscriptions' }
  else
    setTopics(queue, subscription, list)
    if #list == 0 then
      discard(queue.key, subscription)
      drop(queue, subscription)
    end
    if change.login ~= '' then setLogin(queue, change.login) end
  end
  keep(queue)
  return outcome
end

function operations.unsubscribe(key, subscription)
  if call('HGET', subscriptions, subscription) ~= key then return end
  local queue = load(key)
  discard(key, subscription)
  drop(queue, subscription)
  keep(queue)
end

function operations.finish(subscription)
  local key = call('HGET', subscriptions, subscription)
  if not key or isNotice(key, subscription) then return end
  local queue = load(key)
  discard(key, subscription)
  setTopics(queue, subscription, {})
  save(queue)
  table.insert(woken, key)
  return { 'ended' }
end

function operations.close(key)
  local queue = load(key)
  if queue then close(queue) end
end

function operations.moveLogin(from, to)
  for _, key in ipairs(under(logins, from)) do
    local queue = load(key)
    setLogin(queue, to)
    if to == '' then close(queue) else save(queue) end
  end
end

function operations.publish(text, size, accepted)
  local number = string.format('%016d', call('HINCRBY', totals, 'number', 1))
  local seen = {}
  for _, topic in ipairs(cjson.decode(accepted)) do
    for _, subscription in ipairs(under(members, topic)) do
      local key = call('HGET', subscriptions, subscription)
      local length = tonumber(call('HGET', lengths, key)) or 0
      if seen[subscription] or isNotice(key, subscription) then
        -- It has the message by another topic, or was cut off just now.
      elseif length >= limits.maxQueuedMessages then
        cutOff(key)
      else
        local isFirst = call('HINCRBY', uses, number, 1) == 1
        if isFirst then
          call('HSET', messages, number, text)
          call('HSET', sizes, number, size)
        end
        call('HINCRBY', totals, 'bytes', ${ENTRY_BYTES} + (isFirst and size + ${MESSAGE_BYTES} or 0))
        call('ZADD', entries, 0, line(key, number, subscription))
        call('ZINCRBY', backlogs, size + ${ENTRY_BYTES}, key)
        call('HINCRBY', lengths, key, 1)
        if length == 0 then table.insert(woken, key) end
      end
      seen[subscription] = true
    end
  end
  while total('bytes') > limits.maxQueuedBytes do
    local largest = call('ZREVRANGE', backlogs, 0, 0, 'WITHSCORES')
    if not largest[1] or tonumber(largest[2]) <= 0 then break end
    cutOff(largest[1])
  end
end

function operations.attach(key, reader, kind, newId)
  local isStreamed = kind == 'stream'
  local queue
  if isStreamed then queue = queueFor(key, newId) else queue = load(key) end
  if not queue then return { isStreamed and 'full' or 'gone' } end
  queue.reader, queue.isStreamed = reader, isStreamed
  table.insert(woken, key)
  return keep(queue) and { 'attached', queue.login } or { 'gone' }
end

function operations.detach(key, reader)
  local queue = load(key)
  if not queue or queue.reader ~= reader then return end
  queue.reader, queue.isStreamed = '', false
  table.insert(woken, key)
  keep(queue)
end

-- Gives its status, the login, the notices, and then a subscription and a message for each entry.
function operations.take(key, reader, maxBytes)
  local queue = load(key)
  if not queue then return { 'gone' } end
  if queue.reader ~= reader then return { 'displaced' } end
  touch(queue)
  local ended = under(notices, key)
  local result, bytesLeft = { 'drained', queue.login, table.concat(ended, '\\n') }, tonumber(maxBytes)
  while true do
    local entry = under(entries, key, 1)[1]
    if not entry then break end
    if bytesLeft <= 0 then
      result[1] = 'more'
      break
    end
    local number, subscription = string.match(entry, '^(%d+)\\n(.*)')
    table.insert(result, subscription)
    table.insert(result, call('HGET', messages, number))
    bytesLeft = bytesLeft - release(key, entry)
  end
  for _, subscription in ipairs(ended) do drop(queue, subscription) end
  if #ended > 0 then keep(queue) end
  return result
end

for _, key in ipairs(call('ZRANGEBYSCORE', expiries, '-inf', now)) do close(load(key)) end
local result = operations[ARGV[3]](unpack(ARGV, 4))
for _, key in ipairs(KEYS) do call('PEXPIREAT', key, now + limits.idleTimeout + 1000) end
if #woken > 0 then call('PUBLISH', ARGV[1], table.concat(woken, ' ')) end
return result or {}
`;
}
