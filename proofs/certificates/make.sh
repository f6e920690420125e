#!/bin/sh
# Makes every stored certificate again. Run it from the top of the checkout: make.sh [FOLDER].
set -eu
folder=${1:-proofs/certificates}

collapse() {
    name=$1
    shift
    rsht certify - --strategy paper --expect point -o "$folder/$name.msgpack" "$@"
}

rsht make dunce | collapse dunce --expand '1 3 6 7'
rsht make abalone | collapse abalone \
    --expand '8 9 12 13' --expand '9 12 13 14' --expand '9 13 14 15'
rsht make bing_house | collapse bing_house \
    --expand '7 8 11 15' --expand '11 15 17 18' --expand '7 11 15 17' \
    --expand '7 10 11 17' --expand '7 14 15 17'
for k in 3 4 5 6 7; do
    rsht make bing_house $k | collapse bing_house_$k \
        --expand '2 3 5 18' --expand '3 5 18 19' --expand '5 18 19 21' \
        --expand '3 5 6 19' --expand '5 6 19 21' --expand '6 19 21 22'
done
rsht make miller_schupp 2 YxyX |
    rsht certify - --max-dimension 3 --expect point -o "$folder/miller_schupp.msgpack"
python -m proofs.sharpness "$folder/sharpness.msgpack"
