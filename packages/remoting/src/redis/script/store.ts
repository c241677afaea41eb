// The broker's script, part 1 of 3: its two keys, and whether what they hold can be trusted.
//
// Everything is in one hash and one sorted set, so that a cluster has it in one slot and an eviction is plain to see.
// The set's scores are all 0, and its lines are read by what they start with.
//
//   Field of the hash   Value                        Line of the set
//   meta                totals and gateways (JSON)   !                        the set exists
//   c<client>           the client (JSON)            x<time><client>          when a client expires
//   s<subscription>     its client                   l<login>\n<subscription> a login's subscriptions
//   t<topic>            the topic's log (JSON)       g<text>\n<topic>         topics that take messages
//   e<topic>:<index>    a message's number           k<topic>:<index>:<link>  how far each link has read
//   m<number>           the message                  b<size class>:<topic>    logs by size
//   u<number>           how many logs have it        w<topic>                 logs with entries to delete

/** After this many milliseconds of silence, a gateway no longer has to confirm that a restart of Redis lost nothing. */
const GATEWAY_MEMORY = 3_600_000;

/** `request` has the gateway's id, the number of this call, and the newest call that Redis has confirmed to it. */
export const STORE = `
local hash, index = KEYS[1], KEYS[2]
local call, request = redis.call, cjson.decode(ARGV[1])
local limits, time = request.limits, redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local woken = {}

local function digits(number) return string.format('%013d', number) end
local function add(line) call('ZADD', index, 0, line) end
local function remove(line) call('ZREM', index, line) end

-- Up to count lines that start with prefix, from prefix .. from on, without the prefix. No UTF-8 has the byte 255.
local function lines(prefix, count, from)
  local found = call('ZRANGEBYLEX', index, '[' .. prefix .. (from or ''), '(' .. prefix .. '\\255', 'LIMIT', 0, count)
  for at = 1, #found do found[at] = string.sub(found[at], #prefix + 1) end
  return found
end

local function getJson(field)
  local text = call('HGET', hash, field)
  return text and cjson.decode(text)
end

-- An ACL may forbid INFO. Restarts are then noticed only through the numbers of the calls.
local function serverInfo(section, name)
  local text = redis.pcall('INFO', section)
  return type(text) == 'string' and string.match(text, name .. ':(%w+)') or ''
end

-- Over maxmemory, Redis refuses a script's first write if that could take memory, and no write after a first one.
local isFull = type(redis.pcall('HSETNX', hash, 'meta', 'false')) == 'table'
call('PEXPIRE', hash, limits.idleTimeout + ${GATEWAY_MEMORY})

local run = serverInfo('server', 'run_id')
local meta = getJson('meta')

-- True if Redis no longer has a call that it confirmed to this gateway.
local function isRolledBack()
  local record, confirmed = meta.gateways[request.gateway], request.confirmed
  if confirmed.store ~= meta.id then return false end
  if record then return record.call < confirmed.call end
  return confirmed.at + ${GATEWAY_MEMORY} > now
end

-- True if this is another Redis process than before, and a gateway that could have lost calls has not spoken yet.
-- A server that has replayed its own append-only file is trusted until a gateway says otherwise.
local function isInDoubt()
  for id, record in pairs(meta.gateways) do
    if record.run ~= run and id ~= request.gateway then
      local wasReplica = string.match(serverInfo('replication', 'master_replid2'), '[^0]')
      if wasReplica or serverInfo('persistence', 'aof_enabled') ~= '1' then return true end
      record.run = run
    end
  end
  return false
end

-- Starting afresh tells every subscriber, since each one's next read finds no subscription.
if not meta or call('EXISTS', index) == 0 or isRolledBack() or (request.operation ~= 'greet' and isInDoubt()) then
  call('UNLINK', hash, index)
  add('!')
  call('HSET', hash, 'meta', 'false')
  call('PEXPIRE', hash, limits.idleTimeout + ${GATEWAY_MEMORY})
  meta = { id = request.gateway .. request.call, gateways = {}, counter = 0, bytes = 0, weight = 0 }
  meta.clients, meta.subscriptions, meta.messages = 0, 0, 0
  woken['*'] = true
end
call('PEXPIRE', index, limits.idleTimeout + ${GATEWAY_MEMORY})

-- A Sentinel client sends a command again when its connection drops, although Redis may have run it.
local record = meta.gateways[request.gateway]
local isRepeated = record ~= nil and record.call >= request.call
meta.gateways[request.gateway] = { call = isRepeated and record.call or request.call, run = run, at = now }
for id, other in pairs(meta.gateways) do
  if other.run == run and other.at + ${GATEWAY_MEMORY} <= now then meta.gateways[id] = nil end
end

local function nextNumber()
  meta.counter = meta.counter + 1
  return meta.counter
end
`;
