# Times polymake on the complex in a file. Arguments: "rsht" or "morse", the file, the least seconds.
# Prints the rounds, their seconds and their expansions; nothing if the authors' extension is absent.
use application "topaz";
use Time::HiRes;

my ($what, $file, $least) = @ARGV;
exit if $what eq "rsht" && !defined(&R_H);
my $input = load($file);
$input->HASSE_DIAGRAM;
my ($rounds, $expansions, $started) = (0, 0, Time::HiRes::time());
do {
    if ($what eq "morse") {
        random_discrete_morse($input, rounds => 20);
        $rounds += 20;
    } else {
        my $complex = collapses($input);
        while ($complex->DIM > 1) {
            $complex = collapses(R_H($complex, $complex->DIM, 1));
            ++$expansions;
        }
        ++$rounds;
    }
} while (Time::HiRes::time() - $started < $least);
print "$rounds ", Time::HiRes::time() - $started, " $expansions\n";
