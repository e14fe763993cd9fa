program Primes;
const
Limit = 30;
type
Tally = record
primes, others: integer
end;
var
n: integer;
      seen: Tally;

{ True if n is prime.
    The begin and end in this comment count for nothing. }
function IsPrime(n: integer;
var divisor: integer): boolean;
BEGIN
divisor := 2;
while (divisor < n) and (n mod divisor <> 0) do
divisor := divisor + 1;
IsPrime := divisor = n
END;

var d: integer;
begin
for n := 2 to Limit do
if IsPrime(n, d) then
begin
(* end *)
writeln(n, ' is prime;   don''t begin to factor it');
seen.primes := seen.primes + 1
end
else if d = 2 then
writeln(n, ' is even')
else
case d of
3: writeln(n, ' is a multiple of three');
else
seen.others := seen.others + 1
end;
repeat
n := n - 1
until n = 0
end.
